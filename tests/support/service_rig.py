"""A routing source wired to a stand-in, on a clock that does not wait."""

from dataclasses import replace

from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.routing.settings import ServiceSettings
from caresites.core.travel.routing.source import ServiceCosts

from .stand_ins import DirectTransport, FakeTimer, scattered

AREAS, SITES = scattered("areas", 60), scattered("sites", 7)
EVERYTHING = CostRequest()


class Rig:
    def __init__(self, service, stand_in, folder):
        self.timer, self.monitor, self.folder = FakeTimer(), Monitor(), folder
        self.server = stand_in(self.timer.now)
        # A name that cannot resolve, so that the pace of a remote server applies. Nothing is sent to it.
        self.settings = ServiceSettings(service, "https://routing.invalid", max_elements=10**6, has_key=True)

    def source(self, resume=True, **changes):
        settings = replace(self.settings, **changes)
        return ServiceCosts(settings, DirectTransport(self.server), self.folder, resume, self.timer)

    def costs(self, areas=AREAS, sites=SITES, request=EVERYTHING, **changes):
        return self.source(**changes).costs(areas, sites, request, self.monitor)

    def culprits(self, kind):
        return [
            c.identifier for notice in self.monitor.notices if notice.kind == kind for c in notice.culprits
        ]
