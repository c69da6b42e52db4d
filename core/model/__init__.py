"""A request is one aim and a list of rules. One routine solves, checks or refuses any of them."""
