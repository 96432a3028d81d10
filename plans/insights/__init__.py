"""Pages that explain plans and change nothing: charts, comparisons, trends and the phone view."""
