import shlex

from caresites.core.presenting.recipe import Recipe, Setting


def test_a_shell_reads_each_value_back_as_one_plain_argument():
    awkward = "\"name\" = 'St Mary''s $(x); `y`'"
    recipe = Recipe("caresites:locate", (Setting("EXISTING", "", awkward, ""),), ("OUTPUT_SITES",))
    assert shlex.split(recipe.command())[4:] == [f"EXISTING={awkward}", "OUTPUT_SITES=output_sites.gpkg"]
