"""On whose account an order or a trade is."""

from burza.model.messages import AccountNumber, Duties, Member, Parties, Party


def party_of(member: str, order_id: int, client_id: str, parties: Parties | None) -> Party:
    if parties is None:
        return Party(member, order_id, client_id)
    return Party(member, order_id, client_id, parties.account_type, parties.settlement_account)


def own_account(duties: Duties, member: Member) -> Parties:
    """The parties of an order that a member enters for itself, which need no short code."""
    for letter, kind in duties.account_types.items():
        if not kind.is_clients and not kind.is_for_quotes:
            needs_number = kind.number is AccountNumber.REQUIRED
            return Parties(letter, member.settlement_accounts[letter] if needs_number else "")
    return Parties()
