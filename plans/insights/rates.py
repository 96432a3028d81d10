"""Percentages, to one decimal place. None where there is nothing to divide by."""


def percentage(part: int, whole: int) -> float | None:
    return round(100 * part / whole, 1) if whole else None


def contact_rate(contact_movements: int, flights: int) -> float | None:
    """Each flight arrives and departs. One without a gate counts against the rate."""
    return percentage(contact_movements, 2 * flights)
