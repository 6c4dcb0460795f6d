"""The LLVM code between Python and an entry: it checks and unpacks the arguments, and packs the result.

Its signature is CPython's METH_FASTCALL. It reads only those fields of an array that are the same in
NumPy 1 and 2.
"""

import sys
from itertools import count
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils, types

from sarrus.compiled.arguments import layout
from sarrus.compiled.loading import FIRST_CLASS, OTHERWISE, RAISE, SYMBOL

_BYTE, _INT, _SIZE = ir.IntType(8), ir.IntType(32), cgutils.intp_t
_POINTER, _HEAD = _BYTE.as_pointer(), ir.ArrayType(_BYTE, object.__basicsize__)
_SIZES = _SIZE.as_pointer()
_DTYPE = ir.LiteralStructType([_HEAD, _POINTER, _BYTE, _BYTE, _BYTE])
_CHARACTER, _BYTE_ORDER = 3, 4
_ARRAY = ir.LiteralStructType([_HEAD, _POINTER, _INT, _SIZES, _SIZES, _POINTER, _DTYPE.as_pointer(), _INT])
_DATA, _DIMENSIONS, _SHAPE, _STRIDES, _ELEMENT, _FLAGS = 1, 2, 3, 4, 6, 7
_CLASS, _FIRST_ITEM = (
    object.__basicsize__ // tuple.__itemsize__ - 1,
    tuple.__basicsize__ // tuple.__itemsize__,
)
_SWAPPED = ord(">" if sys.byteorder == "little" else "<")


def wrapper(compiled: Any, arguments: tuple[Any, ...]) -> ir.Module:
    """`compiled` is Numba's result for arguments like these."""
    return _Wrapper(compiled, arguments).module


class _Wrapper:
    def __init__(self, compiled: Any, arguments: tuple[Any, ...]) -> None:
        self._context, signature = compiled.target_context, compiled.signature
        self.module = self._context.create_module(SYMBOL)
        kind = ir.FunctionType(_POINTER, [_POINTER, _POINTER.as_pointer(), _SIZE])
        function = ir.Function(self.module, kind, SYMBOL)
        self._self, given, number = function.args
        self._builder = builder = ir.IRBuilder(function.append_basic_block())
        self._python, self._classes = self._context.get_python_api(builder), count(FIRST_CLASS)

        self._unlike = function.append_basic_block()
        with builder.goto_block(self._unlike):
            otherwise = self._item(self._self, OTHERWISE)
            builder.ret(self._call("PyObject_Vectorcall", _POINTER, otherwise, given, number, _POINTER(None)))

        self._require(number, len(arguments))
        values = [
            self._unpacked(builder.load(builder.gep(given, [_SIZE(k)])), example, signature.args[k])
            for k, example in enumerate(arguments)
        ]
        with builder.if_then(cgutils.is_not_null(builder, self._python.err_occurred()), likely=False):
            builder.ret(_POINTER(None))
        callee = self._context.declare_function(self.module, compiled.fndesc)
        callee.attributes.add("noinline")
        status, result = self._context.call_conv.call_function(
            builder, callee, signature.return_type, signature.args, values
        )
        with builder.if_then(status.is_error, likely=False):
            self._raise(builder.load(status.excinfoptr))
        builder.ret(self._packed(result, signature.return_type))

    def _unpacked(self, given: Any, example: Any, kind: Any) -> Any:
        classes = self._item(self._self, next(self._classes))
        with self._builder.if_then(self._builder.icmp_unsigned("!=", self._word(given, _CLASS), classes)):
            self._require(self._call("PyObject_IsInstance", _INT, given, classes), 1)
        if isinstance(example, np.ndarray):
            return self._array(self._builder.bitcast(given, _ARRAY.as_pointer()), example, kind)
        if isinstance(example, tuple):
            self._require(self._call("PyTuple_Size", _SIZE, given), len(example))
            parts = [self._unpacked(self._item(given, k), part, kind[k]) for k, part in enumerate(example)]
            return self._context.make_tuple(self._builder, kind, parts)
        if kind == types.boolean:
            return self._builder.trunc(self._python.object_istrue(given), ir.IntType(1))
        if kind == types.int64:
            return self._python.long_as_longlong(given)
        if kind == types.float64:
            return self._python.float_as_double(given)
        parts = [self._call(f"PyComplex_{part}AsDouble", ir.DoubleType(), given) for part in ("Real", "Imag")]
        return cgutils.make_anonymous_struct(self._builder, parts)

    def _array(self, given: Any, example: np.ndarray[Any, Any], kind: Any) -> Any:
        builder, element, (mask, flags) = self._builder, self._field(given, _ELEMENT), layout(example)
        self._require(self._field(given, _DIMENSIONS), example.ndim)
        self._require(builder.and_(self._field(given, _FLAGS), _INT(mask)), flags)
        self._require(self._field(element, _CHARACTER), ord(example.dtype.char))
        self._require(builder.icmp_unsigned("==", self._field(element, _BYTE_ORDER), _BYTE(_SWAPPED)), 0)
        shape, strides = (
            [builder.load(builder.gep(sizes, [_SIZE(k)])) for k in range(example.ndim)]
            for sizes in (self._field(given, _SHAPE), self._field(given, _STRIDES))
        )
        array = self._context.make_array(kind)(self._context, builder)
        data = builder.bitcast(self._field(given, _DATA), array.data.type)
        size = _SIZE(example.itemsize)
        self._context.populate_array(
            array, data=data, shape=shape, strides=strides, itemsize=size, meminfo=None
        )
        return array._getvalue()

    def _packed(self, value: Any, kind: Any) -> Any:
        if not isinstance(kind, types.Tuple | types.UniTuple):
            if not isinstance(kind, types.NoneType | types.Boolean | types.Number):
                raise TypeError(f"an entry cannot return {kind}")
            return self._python.from_native_value(kind, value)
        packed = self._python.tuple_new(len(kind))
        for k, part in enumerate(kind.types):
            self._python.tuple_setitem(packed, k, self._packed(self._builder.extract_value(value, k), part))
        return packed

    def _raise(self, exception: Any) -> None:
        text, length = (self._builder.extract_value(exception, k) for k in range(2))
        pickled = self._call("PyBytes_FromStringAndSize", _POINTER, text, self._builder.zext(length, _SIZE))
        self._call("PyObject_CallOneArg", _POINTER, self._item(self._self, RAISE), pickled)
        self._python.decref(pickled)
        self._builder.ret(_POINTER(None))

    def _require(self, value: Any, wanted: int) -> None:
        alike = self._builder.append_basic_block()
        self._builder.cbranch(self._builder.icmp_signed("==", value, value.type(wanted)), alike, self._unlike)
        self._builder.position_at_end(alike)

    def _field(self, pointer: Any, index: int) -> Any:
        return self._builder.load(cgutils.gep_inbounds(self._builder, pointer, 0, index))

    def _item(self, items: Any, index: int) -> Any:
        return self._word(items, _FIRST_ITEM + index)

    def _word(self, given: Any, index: int) -> Any:
        words = self._builder.bitcast(given, _POINTER.as_pointer())
        return self._builder.load(self._builder.gep(words, [_SIZE(index)]))

    def _call(self, name: str, result: ir.Type, *values: Any) -> Any:
        kind = ir.FunctionType(result, [value.type for value in values])
        return self._builder.call(cgutils.get_or_insert_function(self.module, kind, name), values)
