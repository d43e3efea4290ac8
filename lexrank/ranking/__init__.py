"""Term vectors to scores. Each function names the equation or algorithm that it is."""
