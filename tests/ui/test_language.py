"""The dialog speaks QGIS's language."""

import re

from qgis.PyQt.QtWidgets import QAbstractButton, QLabel, QTabBar

from caresites.tests.algorithms.test_languages import town
from caresites.tests.support import pseudo
from caresites.tests.support.dialogs import in_project, open_dialog
from caresites.ui.pages.report_choice import ReportChoice
from caresites.ui.settings import Settings


def test_no_english_is_left_on_the_dialog_and_its_paper_is_in_the_same_language():
    with pseudo.as_french(in_qgis=True), open_dialog() as driver:
        driver.dialog.form.show_settings(Settings("locate", in_project(town(FACILITIES=2, MIN_WORKLOAD=20))))
        choice = ReportChoice(driver.run(), [], driver.dialog)
        # Widgets of QGIS's own, such as its expression editor, are for QGIS to translate.
        said = [
            each.text()
            for each in driver.dialog.findChildren((QLabel, QAbstractButton))
            if not type(each.parent()).__name__.startswith(("Qgs", "QDialogButtonBox"))
        ]
        said += [bar.tabText(at) for bar in driver.dialog.findChildren(QTabBar) for at in range(bar.count())]
        assert choice.paper.language == "fr"
    assert pseudo.LETTER in "".join(said)
    assert [each for each in said if pseudo.english_in(re.sub("<[^>]*>", " ", each))] == []
