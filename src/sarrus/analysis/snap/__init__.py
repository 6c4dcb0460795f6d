"""Turn geometry that is exact but for rounding into exact geometry."""
