"""Exact weighted centers and assignments of weights, with proofs that an independent checker verifies.

>>> import covrad
>>> result = covrad.solve([[0, 0], [4, 0], [10, 0]], ["0.1"])
>>> result.status, result.verified, str(result.exact.radius_squared)
('optimal', True, '3600/121')

Points are indexed from 0. `covrad.testing` tests other solvers.
"""

from . import _native, _pickling
from ._errors import Error, InputError, InputWarning, InternalError, NoVerdict, Stopped
from ._instance import Instance, read
from ._progress import Progress
from ._questions import audit, center, centers, decide, solve, verify
from ._results import Audit, Decision, Finding, Result, Verification
from ._solution import Exact, Solution
from ._surd import Surd

__version__: str = _native.VERSION
__all__ = [
    "Audit",
    "Decision",
    "Error",
    "Exact",
    "Finding",
    "InputError",
    "InputWarning",
    "Instance",
    "InternalError",
    "NoVerdict",
    "Progress",
    "Result",
    "Solution",
    "Stopped",
    "Surd",
    "Verification",
    "audit",
    "center",
    "centers",
    "decide",
    "read",
    "solve",
    "verify",
]

_pickling.register()
# Tracebacks and pickles name these as users do, whichever file defines them.
for _name in __all__:
    globals()[_name].__module__ = __name__
