from burza.cli.main import main

main(prog_name="burza")
