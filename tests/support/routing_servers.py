"""Real OSRM and Valhalla servers on 127.0.0.1, built from the roads of Porto Alegre."""

import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from .data import ROOT, real_data
from .installed import run_command

LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class Server:
    address: str
    process_id: int


@cache
def programs():
    return Path(run_command([ROOT / "scripts" / "setup-routing"]).strip())


@contextmanager
def osrm():
    binaries = programs() / "osrm" / "bin"

    def build(folder, roads):
        shutil.copyfile(roads, folder / "roads.osm.pbf")
        profile = programs() / "osrm" / "share" / "profiles" / "car.lua"
        run_command([binaries / "osrm-extract", "--profile", profile, folder / "roads.osm.pbf"])
        run_command([binaries / "osrm-contract", folder / "roads.osrm"])

    graph, port = _built("osrm", build) / "roads.osrm", free_port()
    with serving(port, binaries / "osrm-routed", "--ip", LOOPBACK, "--port", port, graph) as server:
        yield server


@contextmanager
def valhalla():
    binaries = programs() / "valhalla" / "bin"
    port = free_port()
    with tempfile.TemporaryDirectory() as scratch:

        def build(folder, roads):
            run_command(
                [binaries / "valhalla_build_tiles", "-c", _valhalla_config(folder, scratch, port), roads]
            )

        config = _valhalla_config(_built("valhalla", build), scratch, port)
        with serving(port, binaries / "valhalla_service", config, 1) as server:
            yield server


def free_port():
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return probe.getsockname()[1]


def bound_addresses(process_id):
    """The local address of every TCP and UDP socket that a process holds."""
    held = set()
    for descriptor in Path(f"/proc/{process_id}/fd").iterdir():
        with suppress(FileNotFoundError):
            held.add(os.readlink(descriptor))
    addresses = set()
    for table in ("tcp", "udp", "tcp6", "udp6"):
        path = Path(f"/proc/{process_id}/net/{table}")
        for line in path.read_text().splitlines()[1:] if path.exists() else []:
            columns = line.split()
            if f"socket:[{columns[9]}]" in held:
                host = columns[1].split(":")[0]
                words = b"".join(bytes.fromhex(host[i : i + 8])[::-1] for i in range(0, len(host), 8))
                family = socket.AF_INET6 if table.endswith("6") else socket.AF_INET
                addresses.add(socket.inet_ntop(family, words).removeprefix("::ffff:"))
    return addresses


def _valhalla_config(tiles, scratch, port):
    """Valhalla listens on every interface unless told, and its workers meet at fixed paths."""
    config = json.loads(run_command([sys.executable, programs() / "valhalla" / "valhalla_build_config.py"]))
    config = json.loads(
        json.dumps(config).replace("ipc:///tmp/", f"ipc://{scratch}/").replace("/data/valhalla", str(tiles))
    )
    config["httpd"]["service"]["listen"] = f"tcp://{LOOPBACK}:{port}"
    del config["statsd"]
    path = Path(scratch) / "valhalla.json"
    path.write_text(json.dumps(config))
    return path


def _built(name, build):
    roads = real_data("porto_alegre/poa_osm.pbf")
    folder = programs() / f"{name}-graph-{roads.stat().st_size}"
    if not (folder / "complete").exists():
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        build(folder, roads)
        (folder / "complete").touch()
    return folder


@contextmanager
def serving(port, *command):
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log)
        try:
            deadline = time.monotonic() + 60
            while not _listening(port):
                if process.poll() is not None or time.monotonic() > deadline:
                    log.seek(0)
                    raise RuntimeError(f"{command[0]} did not start: {log.read().decode()}")
                time.sleep(0.05)
            yield Server(f"http://{LOOPBACK}:{port}", process.pid)
        finally:
            process.kill()
            process.wait()


def _listening(port):
    with socket.socket() as probe:
        return probe.connect_ex((LOOPBACK, port)) == 0
