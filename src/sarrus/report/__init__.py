"""The HTML report, and plots and drawings as images."""
