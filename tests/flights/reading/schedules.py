"""SSIM files, made up."""

HEADER = "1AIRLINE STANDARD SCHEDULE DATA SET"
OUT = "PVG09000900+0800  PEK11001100+0800"


def leg(
    number="1",
    route="PEK06000600+0800  PVG08000800+0800",
    period="02MAR2602MAR26",
    days="1234567",
    *,
    rate=" ",
    sequence="01",
    equipment="320",
    **at,
):
    """Further fields go by position, as in `p193="01"`."""
    line = f"3 MU {number:>4}01{sequence}J{period}{days:7}{rate}{route}  {equipment}".ljust(200)
    for name, value in at.items():
        start = int(name[1:]) - 1
        line = line[:start] + value + line[start + len(value) :]
    return line


def ssim(*legs, carrier="2LMU          01MAR2615MAR26"):
    lines = (HEADER, "0" * 200, carrier, "0" * 200, *legs, "0" * 200, "5 MU")
    return "\n".join(line.ljust(200) for line in lines).encode()
