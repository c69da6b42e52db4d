"""What every question compiles to: a request of one aim and some rules, and what each hands the driver."""
