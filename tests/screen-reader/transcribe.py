"""Orca loads this as it starts. It then writes what it would say to a file, one JSON object a line."""

import json
import os

from orca import event_manager, settings, speech

transcript = open(os.environ["TRANSCRIPT"], "a", buffering=1)


def note(**line):
    print(json.dumps(line), file=transcript)


def noting_work(process):
    """Lets the listener tell an Orca that is still thinking from one that has nothing to say."""

    def process_and_note(manager, event):
        process(manager, event)
        note()

    return process_and_note


speech.init = lambda: None
speech.stop = lambda: note(stops=True)
speech._speak = lambda text, *_: note(said=" ".join(text.split()))

manager = event_manager.EventManager
manager._processObjectEvent = noting_work(manager._processObjectEvent)

# All else is as Orca comes.
settings.enableKeyEcho = False
settings.enableSound = False
settings.pageSummaryOnLoad = False
settings.sayAllOnLoad = False
