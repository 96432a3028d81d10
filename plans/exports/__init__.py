"""A plan as a PDF, a CSV file or a workbook."""

from plans.exports.service import export_plan

__all__ = ["export_plan"]
