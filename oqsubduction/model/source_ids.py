"""Source ids, such as ``alaska_kodiak_wide_m750-02``. Zone and segment ids hold no underscore."""


def source_id(zone: str, span: str, depth: str, from_magnitude: float, window: int) -> str:
    """Return the id of one window of the band that starts at ``from_magnitude``."""
    words = [zone, span] if depth == "pref" else [zone, span, depth]
    return f"{'_'.join(words)}_m{round(100 * from_magnitude)}-{window:02}"


def zone_of(source: str) -> str:
    """Return the zone id in a source id."""
    return source.partition("_")[0]


def depth_of(source: str) -> str:
    """Return the depth level in a source id."""
    words = source.split("_")
    return words[2] if len(words) == 4 else "pref"
