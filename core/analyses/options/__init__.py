"""A few different plans, each scored in every future, and the safest of all plans."""
