"""Compression and expansion.

Every area is true to scale: those on the T–s plane reach down to 0 K, and those on the p–v plane
across to v = 0. States are named as in the notes: 2 is the isentropic exit and 2′ the real one.
"""
