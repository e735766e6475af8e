"""`burza revise`."""

import click

from burza.cli import process
from burza.cli.options import TextType, log_option, option
from burza.exchange import MATCHING, NEGOTIATION, RISK
from burza.model.messages import RulesRevised
from burza.model.service import RULES_REVISION
from burza.runtime import store
from burza.runtime.header import require_header


@click.command()
@log_option()
@option("--operator", type=TextType(), required=True, help="Who orders it, for the record.")
def revise(log_url: str, operator: str) -> None:
    """Put this release's corrections to the trading rules into effect, from now on.

    Run it between trading days, once every instance runs this release. It is safe to repeat.
    """
    process.set_up()
    process.run_to_end(_revise(log_url, RulesRevised(RULES_REVISION, operator)))
    click.echo(f"revision {RULES_REVISION} of the rules applies to all that follows")


async def _revise(log_url: str, revised: RulesRevised) -> None:
    async with process.opened_log(log_url, must_exist=True) as log:
        header = await require_header(log)
        # Matching first, so that it meets nothing which only the new rules of risk let through.
        for spec in (MATCHING, NEGOTIATION, RISK):
            for shard in spec.shards(header):
                await store.append(log, shard.inbox, [revised])
