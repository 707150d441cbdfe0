"""The differential test of --dialect=swi against swipl, for test_differential.py and ./compare."""

# How many mixtures of good arguments each entry of a file *.goals gives.
MIXTURES = 20
