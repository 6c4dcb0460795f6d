"""Compile an entry with Numba.

Numba would optimise each kernel and make machine code of it, and then do both again inside each of its
callers. Here kernels stay as plain LLVM code until an entry needs them, and that is optimised as a whole.
"""

import logging
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Any

import llvmlite.binding as llvm
import numba
import numpy as np
from numba.core import cgutils, codegen, compiler, config, errors, registry
from numba.core.compiler_lock import global_compiler_lock

from sarrus.compiled.arguments import kind_of, sort_of
from sarrus.compiled.loading import SYMBOL
from sarrus.compiled.wrapper import wrapper

if TYPE_CHECKING:
    from sarrus.compiled import Kernel

# Without Numba's runtime nothing counts references to arrays, and nothing can allocate one.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True, "_nrt": False}
_SOUND_PACKING = (22,)
_deferring: list[Callable[["Kernel"], None]] = []  # while `machine_code` is at work, its `advance`


class _Unoptimised(codegen.JITCodeLibrary):
    """A kernel's own code, and the libraries of what it calls."""

    def add_ir_module(self, module: Any) -> None:
        self._final_module.link_in(llvm.parse_assembly(cgutils.normalize_ir_text(str(module))))

    def finalize(self) -> None:
        self._finalized = True

    def with_callees(self, found: dict[Any, None]) -> dict[Any, None]:
        found[self] = None
        for library in self._linking_libraries:
            if library not in found:
                found[library] = None
                if isinstance(library, _Unoptimised):
                    library.with_callees(found)
        return found


class _Deferring(compiler.Compiler):
    def compile_extra(self, function: Callable[..., Any]) -> Any:
        context = self.state.targetctx
        self.state.flags.no_compile = True
        self.state.library = _Unoptimised(context.codegen(), function.__qualname__)
        compiled = super().compile_extra(function)
        # Callers find a function by its entry point, which is never called: any built-in of its own will do.
        key = compiled.library.__sizeof__
        context.insert_user_function(key, compiled.fndesc, [compiled.library])
        return compiled._replace(entry_point=key)


def dispatcher(kernel: "Kernel") -> Any:
    return _dispatcher(kernel, bool(_deferring))


@cache
def _dispatcher(kernel: "Kernel", defers: bool) -> Any:
    options: dict[str, Any] = {"no_cpython_wrapper": True, "pipeline_class": _Deferring} if defers else {}
    made = numba.njit(fastmath=set(kernel.fast_math), **_OPTIONS, **options)(kernel.function)
    plain = made.get_call_template

    def typed(arguments: tuple[Any, ...], named: dict[str, Any]) -> Any:
        known = len(made.overloads)
        # Numba would compile it afresh for each constant that it is called with.
        template = plain(tuple(map(numba.types.unliteral, arguments)), named)
        if defers and not known:
            _deferring[-1](kernel)
        return template

    made.get_call_template = typed
    return made


@global_compiler_lock
def machine_code(
    kernel: "Kernel", arguments: tuple[Any, ...], advance: Callable[["Kernel"], None]
) -> bytes | None:
    """As `loading` takes it, or None if this Numba's insides are not as they are expected to be.

    `advance` gets each kernel that it calls, once that is compiled.
    """
    _deferring.append(advance)
    try:
        signature, made = _signature(arguments), dispatcher(kernel)
        made.compile(signature)
        return _linked(made.overloads[signature], arguments)
    except errors.TypingError:
        raise
    except Exception:
        logging.getLogger(__name__).debug("Left to Numba's dispatcher", exc_info=True)
        return None
    finally:
        _deferring.pop()


def dispatched(
    kernel: "Kernel", arguments: tuple[Any, ...], otherwise: Callable[..., Any]
) -> Callable[..., Any]:
    """The slow way that is always open: compiled anew in each process, and checked by Python."""
    kind, function = kind_of(arguments), dispatcher(kernel).compile(_signature(arguments))
    return lambda *given: (function if kind_of(given) == kind else otherwise)(*given)


def offer_helpers() -> None:
    """Make Numba's own C functions known to LLVM."""
    registry.cpu_target.target_context.refresh()


def _signature(arguments: tuple[Any, ...]) -> tuple[Any, ...]:
    return tuple(map(_type, arguments))


def _type(value: Any) -> Any:
    if isinstance(value, tuple):
        return numba.types.BaseTuple.from_types(_signature(value), type(value))
    if isinstance(value, np.ndarray):
        return numba.typeof(value)
    return numba.types.int64 if sort_of(value) is int else numba.typeof(sort_of(value)())


def _linked(compiled: Any, arguments: tuple[Any, ...]) -> bytes:
    whole = llvm.parse_assembly(str(wrapper(compiled, arguments)))
    for part in compiled.library.with_callees({}):
        is_ours = isinstance(part, _Unoptimised)
        whole.link_in(part._final_module if is_ours else part._get_module_for_linking(), preserve=True)
    for value in (*whole.functions, *whole.global_variables):
        if not value.is_declaration and value.name != SYMBOL:
            value.linkage = "internal"
    library = compiled.target_context.codegen().create_library(SYMBOL)
    library.enable_object_caching()
    library.add_llvm_module(whole)
    # Packing three-vectors saves a twentieth of the engine's step. Old releases of LLVM did it wrongly.
    settings: Any = config
    usual = settings.SLP_VECTORIZE
    settings.SLP_VECTORIZE = usual or llvm.llvm_version_info >= _SOUND_PACKING
    try:
        library.finalize()
    finally:
        settings.SLP_VECTORIZE = usual
    if library.has_dynamic_globals:
        raise ValueError("the code holds an address in this process")
    module = library._final_module
    needs = [value.name for value in (*module.functions, *module.global_variables) if value.is_declaration]
    return (
        " ".join(n for n in needs if not n.startswith("llvm.")).encode()
        + b"\n"
        + library._get_compiled_object()
    )
