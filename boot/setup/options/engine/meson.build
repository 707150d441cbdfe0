# Meson reads options only from a file at the top of a project. This small project keeps that file out of ours.
project('engine')

plans = get_option('plans')
