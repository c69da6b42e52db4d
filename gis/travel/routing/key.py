"""A routing service's key, from QGIS's authentication manager."""

from __future__ import annotations

import base64
from dataclasses import dataclass, field

from qgis.core import QgsApplication, QgsAuthMethodConfig
from qgis.PyQt.QtCore import QThread

from ....core.base.errors import InputError
from ....core.base.notice import say

_HIDDEN = "[key]"
# Methods that a header carries in full. The others need the reply too, or a browser.
_METHODS = ("Basic", "APIHeader")


@dataclass(frozen=True)
class Key:
    """The headers that sign a request, and the texts that no message may show."""

    headers: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    secrets: tuple[str, ...] = field(default=(), repr=False)

    def redact(self, text: str) -> str:
        for secret in sorted(filter(None, self.secrets), key=len, reverse=True):
            text = text.replace(secret, _HIDDEN)
        return text


def read_key(config_id: str, key_header: str) -> Key:
    """Read an entry before the work starts, so that no worker ever waits for the master password.

    QGIS 3.22 has no method that puts a key in a header. So for a service with a `key_header`, the
    password of a Basic entry is the key.
    """
    if not config_id:
        return Key()
    config = _load(config_id)
    if config.method() == "APIHeader":
        headers = [(name, value.strip()) for name, value in config.configMap().items() if name]
        secrets = [word for _, value in headers for word in (value, *value.split()[-1:])]
    elif key_header:
        secrets = [config.config("password").strip()]
        headers = [(key_header, secrets[0])]
    else:
        pair = f"{config.config('username')}:{config.config('password')}"
        secrets = [base64.b64encode(pair.encode()).decode(), config.config("password")]
        headers = [("Authorization", f"Basic {secrets[0]}")]  # untranslated
    if not headers or not all(value and (name + value).isprintable() for name, value in headers):
        raise InputError(
            say(
                "The entry chosen for SERVICE_AUTH holds no key, or one with a line break. In a Basic entry, "
                "the key goes in the password. Nothing was sent."
            )
        )
    return Key(tuple(headers), tuple(secrets))


def _load(config_id: str) -> QgsAuthMethodConfig:
    manager = QgsApplication.authManager()
    # A script may have passed the key itself, so the message does not repeat the value.
    if manager.isDisabled() or config_id not in manager.configIds():
        raise InputError(
            say(
                "SERVICE_AUTH is not an entry in this profile's authentication manager. Add the key under "
                "Settings > Options > Authentication, and choose that entry. Nothing was sent."
            )
        )
    if manager.configAuthMethodKey(config_id) not in _METHODS:
        raise InputError(say('Choose a "Basic" or an "API Header" entry for SERVICE_AUTH. Nothing was sent.'))
    on_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
    unlocked = manager.masterPasswordIsSet() or (on_main_thread and manager.setMasterPassword(True))
    config = QgsAuthMethodConfig()
    if unlocked:
        manager.loadAuthenticationConfig(config_id, config, True)
    if not config.isValid():
        raise InputError(
            say(
                "QGIS's authentication manager is locked. Enter its master password under Settings > Options "
                "> Authentication > Utilities, or name a file that holds it in QGIS_AUTH_PASSWORD_FILE. "
                "Nothing was sent."
            )
        )
    return config
