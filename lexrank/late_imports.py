"""The lock for importing part of a slow library inside a function.

scikit-learn, SciPy and matplotlib take seconds to import, so a function imports them when it first
needs them. The server runs such functions in several threads. Python locks only one module at a
time, and the modules of these libraries import each other. Two threads that enter a library by
different modules can therefore each meet a module that the other has half run, and both fail.

``import networkx`` and the like need no lock, because every thread enters by the same module.
Nor does ``scipy.sparse``, which the server imports whole before it serves anyone.
"""

import threading

IMPORT_LOCK = threading.RLock()
