"""Liquids, scales and instruments."""

from ..hydrometers.instrument import GREATEST_CORRECTION, Certificate, NumberOrCertificate
from ..hydrometers.scales import SCALES, Strength, is_plain_density, scale_named
from ..hydrometers.strengths import STRENGTHS, AnyStrength
from ..liquids.catalogue import afloat, declared, liquid_for
from ..liquids.liquid import Liquid
from ..liquids.model import figure
from ..liquids.substances import LIQUIDS, SUBSTANCES

__all__ = [
    "GREATEST_CORRECTION",
    "LIQUIDS",
    "SCALES",
    "STRENGTHS",
    "SUBSTANCES",
    "AnyStrength",
    "Certificate",
    "Liquid",
    "NumberOrCertificate",
    "Strength",
    "afloat",
    "declared",
    "figure",
    "is_plain_density",
    "liquid_for",
    "scale_named",
]
