"""The functions that `sarrus` exports, one module for each."""
