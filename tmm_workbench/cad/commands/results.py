"""Commands that show a mechanism's results."""

from ..host import transaction, translate
from ..objects.table import result_table
from ..windows import show_beside_view
from .base import Command, chosen_mechanism


class Structure(Command):
    def texts(self) -> tuple[str, str]:
        return translate("TMM", "Structure"), translate(
            "TMM", "Mobility, Assur groups, extreme positions and peak forces"
        )

    def run(self) -> None:
        from ..panels.structure import StructurePanel

        StructurePanel.show_for(chosen_mechanism())


class Animate(Command):
    def texts(self) -> tuple[str, str]:
        return translate("TMM", "Animate"), translate(
            "TMM", "Play the motion, with paths and arrows"
        )

    def run(self) -> None:
        from ..panels.player import Player

        player = Player.show_for(chosen_mechanism())
        if player.display is not None:
            player.display.solution.required()
        player.play()


class ResultTable(Command):
    def texts(self) -> tuple[str, str]:
        return translate("TMM", "Result table"), translate(
            "TMM", "Forces or motion in a spreadsheet that stays current"
        )

    def run(self) -> None:
        mechanism = chosen_mechanism()
        with transaction(mechanism.Document, self.texts()[0]):
            sheet = result_table(mechanism)
        show_beside_view(sheet)
