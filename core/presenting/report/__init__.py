"""The report for decision makers. One content feeds the board paper, the web page and the workbook."""
