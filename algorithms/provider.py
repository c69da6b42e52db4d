"""The CareSites entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..gis.base.assets import icon
from ..gis.base.solver_process import use_solver_process
from .calibrate import Calibrate
from .classic import Classic
from .costmatrix import CostMatrixTool
from .evaluate import Evaluate
from .locate import Locate
from .mobile import Mobile
from .participation import Participation
from .postcodes import Postcodes
from .sample import SampleTool
from .tradeoff import TradeoffTool

TOOLS = (
    Locate,
    Evaluate,
    TradeoffTool,
    Classic,
    Participation,
    Mobile,
    CostMatrixTool,
    Postcodes,
    Calibrate,
    SampleTool,
)


class CareSitesProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "caresites"

    def name(self) -> str:
        return "CareSites"

    def icon(self) -> QIcon:
        return icon()

    def loadAlgorithms(self) -> None:
        use_solver_process()
        for tool in TOOLS:
            self.addAlgorithm(tool())
