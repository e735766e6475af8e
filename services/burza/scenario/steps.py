"""A scenario, once it has been read."""

from dataclasses import dataclass
from typing import Any

from burza.model.messages import (
    Block,
    BlockAction,
    OrderAction,
    QuoteTerms,
    Refusal,
    Side,
    SwitchAction,
    Terms,
    TradingStatus,
)
from burza.supervision.venue_file import Venue


@dataclass(frozen=True)
class At:
    time_us: int


@dataclass(frozen=True)
class Order:
    label: str
    member: str
    side: Side
    terms: Terms


@dataclass(frozen=True)
class Quote:
    label: str
    member: str
    terms: QuoteTerms


@dataclass(frozen=True)
class Amend:
    """Without a member, it is sent by the order's own."""

    label: str
    member: str | None
    changed: list[str]
    terms: Terms


@dataclass(frozen=True)
class Cancel:
    label: str
    member: str | None


@dataclass(frozen=True)
class Manage:
    label: str
    member: str | None
    action: OrderAction


@dataclass(frozen=True)
class Cross:
    label: str
    member: str
    quantity: int


@dataclass(frozen=True)
class Offer:
    label: str
    member: str
    block: Block


@dataclass(frozen=True)
class Reply:
    """Without a member, it is sent by the one that may."""

    label: str
    member: str | None
    action: BlockAction


@dataclass(frozen=True)
class Unsendable:
    """A step with a figure that no request could hold, which order entry refuses at its door."""

    label: str
    refusal: Refusal


@dataclass(frozen=True)
class Switch:
    account: str
    action: SwitchAction


@dataclass(frozen=True)
class Status:
    status: TradingStatus


@dataclass(frozen=True)
class Expect:
    place: str
    # In the form in which a checkpoint is printed.
    values: dict[str, Any]


# What a member sends: under a new label, or about an earlier one.
Opening = Order | Quote | Cross | Offer
Following = Amend | Cancel | Manage | Reply
Step = At | Opening | Following | Unsendable | Switch | Status | Expect


@dataclass(frozen=True)
class Scenario:
    name: str
    source: str
    note: str
    venue: Venue
    steps: list[Step]
