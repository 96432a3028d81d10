from airportops.management.commands import serve
from plans.demo import seed


class Command(serve.Command):
    help = "Serve sample airports, with users whose passwords are printed."

    def prepare(self) -> None:
        self.say("Preparing the sample airports…")
        passwords = seed()
        self.say("\nLog in as one of these users, with the password beside it:\n")
        for username, password in passwords.items():
            self.say(f"    {username:<12}{password}")
        self.say("")
