"""Each page's own drawings, in folders and files named as in the book's ``chapters/``.

The figures of ``chapters/stage/real-stage.ipynb`` are in ``figures.stage.real_stage``, and those
that several pages of that part share are in ``figures.stage.common``.
"""
