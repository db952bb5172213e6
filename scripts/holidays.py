"""Lists the standard calendars' holidays from QuantLib, for src/domain/facts/holidays.json.

Run it only to add years: python3 scripts/holidays.py > src/domain/facts/holidays.json
"""
import json

import QuantLib as ql

YEARS = range(2015, 2041)
CALENDARS = {
    "us-government-bond": ql.UnitedStates(ql.UnitedStates.GovernmentBond),
    "TARGET": ql.TARGET(),
}


def closed_weekdays(calendar, year):
    days = calendar.holidayList(ql.Date(1, 1, year), ql.Date(31, 12, year))
    return " ".join(day.ISO()[5:] for day in days)


listed = {
    name: {year: closed_weekdays(calendar, year) for year in YEARS}
    for name, calendar in CALENDARS.items()
}
print(json.dumps(listed, indent=2))
