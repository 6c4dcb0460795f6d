"""Machine code as a built-in function, with LLVM's linker alone.

Code is a line with the names that it needs from the process, and then an object file that defines `SYMBOL`.
"""

import ctypes
import pickle
from collections.abc import Callable
from typing import Any

from sarrus.compiled.arguments import classes_of

SYMBOL = "sarrus_entry"
OTHERWISE, RAISE, FIRST_CLASS = range(3)  # entries of the tuple that the function gets as `self`
_FAST_CALL = 0x80


class _MethodDef(ctypes.Structure):
    _fields_ = (
        ("name", ctypes.c_char_p),
        ("address", ctypes.c_void_p),
        ("flags", ctypes.c_int),
        ("doc", ctypes.c_char_p),
    )


class Loaded:
    def __init__(self, object_file: bytes) -> None:
        import llvmlite.binding as llvm

        machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(jit=True)
        self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine)
        self._engine.add_object_file(llvm.ObjectFileRef.from_data(object_file))
        self._engine.finalize_object()
        self._method = _MethodDef(b"entry", self._engine.get_function_address(SYMBOL), _FAST_CALL, None)
        # A function may be called until the interpreter's very end, so its code is never freed.
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(self))

    @classmethod
    def of(cls, code: bytes) -> "Loaded | None":
        """None if the process lacks something that the code calls, for LLVM would end it."""
        import llvmlite.binding as llvm

        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        needs, _, object_file = code.partition(b"\n")
        for name in needs.decode().split():
            if hasattr(ctypes.pythonapi, name):
                llvm.add_symbol(name, ctypes.cast(ctypes.pythonapi[name], ctypes.c_void_p).value)
            elif not llvm.address_of_symbol(name):
                from sarrus.compiled.building import offer_helpers

                offer_helpers()
                if not llvm.address_of_symbol(name):
                    return None
        loaded = cls(object_file)
        return loaded if loaded._method.address else None

    def function(self, arguments: tuple[Any, ...], otherwise: Callable[..., Any]) -> Callable[..., Any]:
        """For arguments like these. It hands any others to `otherwise`."""
        signature = ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.c_void_p, ctypes.py_object, ctypes.c_void_p)
        new = signature(("PyCFunction_NewEx", ctypes.pythonapi))
        classes = (each for argument in arguments for each in classes_of(argument))
        return new(ctypes.addressof(self._method), (otherwise, _raise, *classes), None)


def _raise(pickled: bytes) -> None:
    """An exception as Numba keeps it in the code."""
    kind, arguments, _ = pickle.loads(pickled)
    raise kind(*(arguments or ()))
