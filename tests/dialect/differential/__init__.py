"""The differential test of --dialect=swi against swipl. test_differential.py runs it, and so does ./compare."""

# How many mixtures of good arguments each entry of a file *.goals gives.
MIXTURES = 20
