"""An instrument changes only between trading days, by versions that are known in advance.

So every service switches on the same day by itself, whichever of them is down at the time.
"""

from burza.model.messages import Instrument, Listing


def instrument_on(listing: Listing, day: int) -> Instrument:
    instrument = listing.instrument
    for version in listing.versions or []:
        if version.from_day <= day:
            instrument = version.instrument
    return instrument
