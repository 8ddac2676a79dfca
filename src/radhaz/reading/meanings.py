"""What a label means, judged by its words and its unit. Tables, trees and documents share this."""

import re
from functools import lru_cache
from typing import NamedTuple

from radhaz.spec import keys, remarks
from radhaz.spec.keys import Key
from radhaz.spec.labels import Label
from radhaz.spec.models import Antenna
from radhaz.spec.numerals import plain
from radhaz.spec.quantities import Quantity

AMPLIFIERS = Key("amplifiers", "amplifiers", keys.COUNT, "Not an input, but a reason for doubt.")
_KEYS = {key.name: key for key in (*keys.ANTENNA, AMPLIFIERS)}
_AMPLIFIER = (
    "amplifier|amplifiers|amp|hpa|hpas|buc|bucs|sspa|sspas|sspb|twt|twta|twtas|klystron|kpa|pa"
    "|transmitter|transmitters"
)
_SIZE = r"diameter|diam|dia|size|aperture"
_CENTER = "center centre centerline centreline mount mounting agl above ground level"
_OF_A_BAND = "bands range center centre carrier operating operation output"
_COUNT = r"number|no|num|nbr|count|qty|quantity|#"


def _both(one: str, other: str) -> str:
    """In either order."""
    return rf"(?:{one})(?!\w).*(?<!\w)(?:{other})|(?:{other})(?!\w).*(?<!\w)(?:{one})"


_NEVER = re.compile(
    r"\b(?:consum\w+|mains|supply|[ad]c|ups|volt\w*|prime power|generator|heat\w*|de ?ic\w+|draw"
    r"|dissipat\w+|noise|g t|temp\w*|(?:band|beam) ?width|half power|handling|cross|isolation"
    r"|ln[abc]|if|lo|oscillator|intermediate|reference|stability|step|tolerance|accuracy|ripple"
    r"|flatness|slope|variation|adjust\w*|control|wind|vswr|margin|fade|rain|area|wave ?length"
    r"|distance|field|flux|pfd|mpe|threshold|spurious|harmonics?|travel|speed|shipping|packed"
    r"|stowed|factor|numeric\w*|ratio|side ?lobes?|off axis|horizon|transponder|beacon|spacing"
    r"|offset|translation|battery|solar|cord|cable|safe)\b"
)
# The first pattern that the words match gives the key. A label is sure if it has no words but the
# pattern's, those in the third column, and _NEUTRAL. No key means that it is none of the inputs.
_RULES = (
    ("duty_cycle", r"duty", "cycle factor ratio"),
    ("", _NEVER.pattern, ""),
    ("pulse_width", r"pulse (?:width|length|duration)", ""),
    ("prf", r"prf|pulse (?:repetition|rate)", "frequency rate"),
    ("carriers", _both(_COUNT, "carriers|carrier|cxrs"), "simultaneous"),
    ("amplifiers", _both(_COUNT, _AMPLIFIER), ""),
    ("eirp_per_carrier", r"eirp\b.*\b(?<!all )(?:carrier|cxr)|carrier eirp", "per each single"),
    ("eirp", r"eirp|e i r p|isotropic\w* radiated", "effective equivalent power"),
    ("erp", r"erp|effective radiated power", ""),
    ("", rf"(?:{_AMPLIFIER}|feed|horn|conversion|signal|system)\b.*\bgain|loss\w*|back ?off", ""),
    ("gain", r"gain", "on axis boresight isotropic main beam power directive"),
    ("", rf"(?:{_AMPLIFIER}|power)\b.*\beff\w*", ""),
    ("efficiency", r"efficiency|eff", "aperture"),
    ("power_per_carrier", r"(?:power|pwr)\b.*\b(?:carrier|cxr)|carrier power", "per each single"),
    ("peak_power", r"(?:peak|pulse)\b.*\b(?:power|pwr)|power peak", "output transmitter envelope"),
    ("power", _both("power|pwr", "flange|feed|antenna"), "delivered"),
    ("", rf"(?:{_AMPLIFIER}) input|input (?:freq\w*|level)", ""),
    ("amplifier_power", rf"(?:{_AMPLIFIER})(?!.*\bfreq)", "power pwr output out size rating"),
    ("power", r"power|pwr|wattage|watts|p1db|psat", "output out carriers transmitted"),
    ("", r"radome|mast|pole|pipe|pedestal|pad|foundation|waveguide|bolt|case|carton|fence", ""),
    ("subreflector_diameter", _both(r"sub ?ref\w*", _SIZE), "subreflector subref"),
    ("feed_diameter", _both("feed|feedhorn|horn|flange", f"{_SIZE}|opening"), "mouth"),
    ("major_axis", r"major", "axis diameter"),
    ("minor_axis", r"minor", "axis diameter"),
    ("diameter", rf"{_SIZE}|^(?:dish|reflector)$", "main effective equivalent physical"),
    ("frequency", "frequency|frequencies|freq", _OF_A_BAND),
    ("mount_height", r"cent(?:er|re) ?(?:line|height)|mount(?:ing)? height", _CENTER),
    ("", r"amsl|asl|msl|ground|site elevation|altitude", ""),
    ("elevation", r"elevation|elev|el", "angle angles range look pointing"),
    ("azimuth", r"azimuth|az", "angle angles range look pointing true"),
)  # fmt: skip
_PATTERNS = [
    (
        _KEYS.get(key),
        re.compile(rf"(?<!\w)(?:{pattern})(?!\w)"),
        {*others.split(), *re.findall("[a-z1#]+", re.sub(r"\\[wb]|\?", "", pattern))},
    )
    for key, pattern, others in _RULES
]
_LOW_END, _HIGH_END = {"min", "minimum", "lowest", "lower", "low", "start", "from"}, {
    "max", "maximum", "highest", "upper", "high", "stop", "end",
}  # fmt: skip
TOTAL = {"total", "aggregate", "composite", "combined", "all"}
LESSER = {"typical", "typ", "min", "minimum", "average", "avg", "mean", "linear", "p1db", "clear"}
_FILLER = (
    "antenna ant dish reflector terminal earth station es transmit transmitting tx xmit uplink "
    "receive rx rf the of at to into in for a an is input flange feed mid band midband nominal "
    "carriers rated saturated psat peak licensed authorized cw sky ku ka c x s l value"
)
_NEUTRAL = {*_LOW_END, *_HIGH_END, *TOTAL, *LESSER, *_FILLER.split()}
_NUMBERING = re.compile(r"^(?:[A-Z]?\d+[a-z]?(?:/\d+)?[.)]|[a-z][.)]) +|^E\d+ +")
_SYMBOL = re.compile(r"^\w{1,4} ?= ?(?=[^\W\d]{3})|(?<=[a-z]), ?\w{1,3}$(?<![mW])|[ =:*]+$")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_DENSITY = re.compile(
    r"density|(?:/|per|\bin) ?[\d.]* ?[km]?hz(?<!in mhz)(?<!in khz)", re.IGNORECASE
)
_OTHER_UNITS = re.compile(
    r"kg|lbs?|mph|km/h|v(?:ac|dc)?|k?va|db/k|°? ?[cf]|s|m?w/c?m.*|c?m\^?2|sq.*|[km]?bps"
    r"|\$|usd|db[cwmi]?|[km]?w|watts?|[kmg]?hz|[cm]?m|ft|feet|meters|metres|inches|deg\w*|%",
    re.IGNORECASE,
)
_LONGEST = 120


class Meaning(NamedTuple):
    label: Label
    words: frozenset[str]
    firm: bool = False  # one of the key's own spellings: a fault in its value is an error
    sure: bool = True  # else it only looks like the key: never used, but it can raise a doubt
    at_mhz: float | None = None
    transmit_at: int | None = None  # under "Rx/Tx", which of a cell's two values counts

    @property
    def name(self) -> str:
        return self.label.key.name

    @property
    def end(self) -> int | None:
        """0 or 1, if the label names one end of a range."""
        low, high = (not self.words.isdisjoint(end) for end in (_LOW_END, _HIGH_END))
        return (
            int(high)
            if low != high and self.name in ("frequency", "elevation", "azimuth")
            else None
        )


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)
    return re.findall(r"[^\W_]+|[#%°]", spaced.lower())


@lru_cache(maxsize=8192)
def meaning_of(text: str) -> Meaning | None:
    """None for the receive side, and for whatever is no input."""
    if len(text) > _LONGEST:
        return None
    firm, bare = Antenna.labels.find(text), _SYMBOL.sub("", _NUMBERING.sub("", plain(text)))
    named = remarks.sides(bare)
    if named == ["receive"]:
        return None
    at_mhz, words = remarks.stated_at_mhz(bare), frozenset(words_of(bare))
    if firm and not firm.fault:
        found: Meaning | None = Meaning(firm, words, firm=not firm.key.lenient)
    else:
        found = _by_its_words(text, bare) or (firm and Meaning(firm, words, not firm.key.lenient))
    if not found:
        return None
    if found.name in keys.POWERS and (_DENSITY.search(bare) or (at_mhz and at_mhz <= 10)):
        fault = "is a spectral density. Give the total of all carriers instead."
        return Meaning(found.label._replace(fault=fault), words, sure=found.firm or bool(firm))
    transmit_at = named.index("transmit") if len(named) == 2 else None
    return found._replace(at_mhz=at_mhz, transmit_at=transmit_at)


def _by_its_words(text: str, bare: str) -> Meaning | None:
    if (label := Antenna.labels.find(bare)) and not label.fault:
        return Meaning(label._replace(text=text), frozenset(words_of(bare)), not label.key.lenient)
    bare = remarks.without_frequency(bare)
    asides = [part.strip() for aside in _BRACKETS.findall(bare) for part in aside.split(",")]
    outside = words_of(_BRACKETS.sub(" ", bare))
    unit_like = [aside for aside in asides if _OTHER_UNITS.fullmatch(aside)]
    if len(outside) > 1 and _OTHER_UNITS.fullmatch(outside[-1]) and outside[-1] not in "scf":
        unit_like.append(
            re.findall(r"[^\W_]+|%", _BRACKETS.sub("", bare))[-1][-len(outside.pop()) :]
        )
    told = [a for a in asides if a not in unit_like and (len(a) > 3 or a.lower() in _NEUTRAL)]
    words = outside + [word for aside in told for word in words_of(aside)]
    for key, pattern, vocabulary in _PATTERNS:
        if pattern.search(" ".join(words)):
            label = key and _with_unit(Label(text, key), asides, unit_like)
            sure = {*words} <= _NEUTRAL | vocabulary
            return label and Meaning(label, frozenset(words), sure=sure)
    return None


def _with_unit(label: Label, asides: list[str], unit_like: list[str]) -> Label | None:
    """None if the label's unit is that of another kind of thing."""
    if not isinstance(label.key.reader, Quantity):
        return None if unit_like else label
    for text in (*unit_like, *(aside for aside in asides if len(aside) > 1)):
        if not (united := label.with_unit(text)).fault:
            return united
    foreign = [text for text in unit_like if len(text) > 1 or text in "mW%"]
    return None if foreign else label
