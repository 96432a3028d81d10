"""IATA's SSIM chapter 7: fixed-width records of legs that repeat over a period."""

from flights.reading.ssim.movements import read_ssim
from flights.reading.ssim.records import is_ssim

__all__ = ["is_ssim", "read_ssim"]
