"""The page try/, which runs the package in the reader's browser.

page.py      the page, with the result that it shows while it loads
service.py   the Python that the page calls; natively too, for that result and in tests
parts.py     fetches the pinned runtime into a cache, and packs our own code for it
bytecode.py  runs in Pyodide, under node, to compile for it
script/      the page's JavaScript, which starts at main.js
"""
