"""Lists the standard calendars' holidays, for src/domain/facts/holidays.json.

Run it only to add years: python3 scripts/holidays.py > src/domain/facts/holidays.json
"""
import json
from datetime import date, timedelta

YEARS = range(2015, 2041)
MONDAY, THURSDAY, SATURDAY, SUNDAY = 0, 3, 5, 6
DAY = timedelta(days=1)
DAYS_OF_MOURNING = [date(2018, 12, 5)]


def easter(year):
    """By the Gregorian computus."""
    cycle, century = year % 19, year // 100
    moon = (century - century // 4 - (8 * century + 13) // 25 + 19 * cycle + 15) % 30
    if moon == 29 or (moon == 28 and cycle > 10):
        moon -= 1
    return first(SUNDAY, date(year, 3, 22) + moon * DAY)


def first(weekday, start):
    return start + (weekday - start.weekday()) % 7 * DAY


def off_sunday(day):
    return day + DAY if day.weekday() == SUNDAY else day


def off_weekend(day):
    return day - DAY if day.weekday() == SATURDAY else off_sunday(day)


def federal(year, observed):
    """Markets differ on whether three of these close the Friday before a Saturday."""
    return [
        off_sunday(date(year, 1, 1)),
        first(MONDAY, date(year, 1, 15)),
        first(MONDAY, date(year, 2, 15)),
        first(MONDAY, date(year, 5, 25)),
        *([observed(date(year, 6, 19))] if year >= 2022 else []),
        observed(date(year, 7, 4)),
        first(MONDAY, date(year, 9, 1)),
        first(MONDAY, date(year, 10, 8)),
        off_sunday(date(year, 11, 11)),
        first(THURSDAY, date(year, 11, 22)),
        observed(date(year, 12, 25)),
    ]


def government_bond(year):
    good_friday = easter(year) - 2 * DAY
    # On a month's first Friday the jobs report comes out, and the market opens for it.
    closed = [good_friday] if good_friday.day > 7 else []
    mourning = [day for day in DAYS_OF_MOURNING if day.year == year]
    return federal(year, off_weekend) + closed + mourning


def new_york(year):
    """The days on which the Federal Reserve's banks are closed."""
    return federal(year, off_sunday)


def target(year):
    fixed = [date(year, month, day) for month, day in [(1, 1), (5, 1), (12, 25), (12, 26)]]
    return fixed + [easter(year) - 2 * DAY, easter(year) + DAY]


def weekdays_among(days):
    return " ".join(f"{day:%m-%d}" for day in sorted(days) if day.weekday() < SATURDAY)


CALENDARS = {"us-government-bond": government_bond, "new-york": new_york, "TARGET": target}

listed = {
    name: {year: weekdays_among(holidays(year)) for year in YEARS}
    for name, holidays in CALENDARS.items()
}
print(json.dumps(listed, indent=2))
