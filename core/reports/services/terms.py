"""A service's terms, each with its source."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...services.budget import LinkBudget
from ...services.modes import STANDARDS
from ...services.service import TYPED, Band, Service
from ...services.terms import SUMMATION_TITLES, term_title, unconfirmed_note
from ...text import tr
from ..document import Report
from ..labels import in_words

Row = tuple[str, Sequence[object]]
"""A term's key, or else the title of a figure that is worked out; and its value in each column."""


def service_report(service: Service, frequency_mhz: float, bit_rate_mbit_s: float | None) -> Report:
    report = Report(tr("Service: {name}", name=in_words(service.name)))
    report.finding(
        tr(
            "At {mhz:g} MHz the median field must reach {field:.1f} dBµV/m, predicted {height:g} m "
            "above the ground, to serve {locations:g} % of locations.",
            mhz=frequency_mhz,
            field=service.median_field_dbuv_m(frequency_mhz),
            height=service.rx_height_m,
            locations=service.location_percent,
        )
    )
    mode = f"{STANDARDS.get(service.standard, service.standard)}, {service.mode}."
    if bit_rate_mbit_s is not None:
        mode += " " + tr("The net bit rate is {rate:.3f} Mbit/s.", rate=bit_rate_mbit_s)
        mode += "" if service.standard == "dvbt" else " " + tr("Its formula is unconfirmed.")
    report.paragraph(mode)
    others = [band for band in service.bands if band is not service.band(frequency_mhz)]
    middles_mhz = [float(round((band.low_mhz + band.high_mhz) / 2)) for band in others]
    add_terms(report, service, [frequency_mhz, *middles_mhz])
    return report


def add_service(report: Report, service: Service) -> None:
    mode = f" ({service.mode})" if service.mode else ""
    report.paragraph(f"{tr('Service')}: {in_words(service.name)}{mode}.")


def add_terms(report: Report, service: Service, frequencies_mhz: Sequence[float]) -> None:
    """The link budget, the receiver and the rules, with a column for each frequency."""
    bands = [service.band(mhz) for mhz in frequencies_mhz]
    header = [tr("Term"), *(f"{mhz:g} MHz" for mhz in frequencies_mhz), tr("Source")]

    def table(rows: Iterator[Row]) -> None:
        report.table(header, [[term_title(t), *values, _source(service, t)] for t, values in rows])

    if note := unconfirmed_note(service):
        report.paragraph(note)
    report.heading(tr("Link budget"))
    table(_budget_rows(service, frequencies_mhz, bands))
    report.paragraph(
        tr(
            "Fields are those at the antenna's own height, so there is no height loss to add. "
            "Predict them for 50 % of locations: the location margin is already in the median "
            "field."
        )
    )
    if service.standard == "dvbt2" and "Table 2" in service.sources.get("required_cn", ""):
        report.paragraph(
            tr(
                "The C/N is that of 32k with PP7. The worked examples of ITU-R BT.2033 allow 0.7 "
                "dB more with PP4, and 1.1 dB more with PP1."
            )
        )
    report.heading(tr("Reception and interference"))
    table(_reception_rows(service, bands))
    report.heading(tr("Protection ratios"))
    _add_ratios(report, service, bands[0])


def _budget_rows(
    service: Service, frequencies_mhz: Sequence[float], bands: Sequence[Band]
) -> Iterator[Row]:
    count = len(bands)
    budgets = [band.minimum for band in bands if isinstance(band.minimum, LinkBudget)]
    if budgets or bands[0].timing:
        yield "required_cn", [service.required_cn_db] * count
    if len(budgets) == count:
        yield "noise_figure", [budget.noise_figure_db for budget in budgets]
        yield "noise_bandwidth", [budget.noise_bandwidth_mhz for budget in budgets]
        yield tr("Noise power (dBW)"), [budget.noise_power_dbw for budget in budgets]
        yield "gain", [budget.gain_dbd for budget in budgets]
        apertures = [budget.aperture_dbm2(mhz) for budget, mhz in zip(budgets, frequencies_mhz)]
        yield tr("Effective aperture (dBm²)"), apertures
        yield "feeder_loss", [budget.feeder_loss_db for budget in budgets]
    yield "field", list(map(service.minimum_field_dbuv_m, frequencies_mhz))
    yield "man_made_noise", [band.man_made_noise_db for band in bands]
    if any(band.entry_loss_db or band.entry_std_dev_db for band in bands):
        yield "entry_loss", [band.entry_loss_db for band in bands]
        yield "entry_std_dev", [band.entry_std_dev_db for band in bands]
    yield "std_dev", [service.std_dev_db] * count
    yield "locations", [service.location_percent] * count
    yield tr("Location margin (dB)"), list(map(service.location_margin_db, frequencies_mhz))
    medians = list(map(service.median_field_dbuv_m, frequencies_mhz))
    yield tr("Median field strength (dBµV/m)"), medians


def _reception_rows(service: Service, bands: Sequence[Band]) -> Iterator[Row]:
    count = len(bands)
    yield "rx_height", [service.rx_height_m] * count
    yield "antenna", [in_words(band.antenna.shape) for band in bands]
    if any(band.antenna.has_effect for band in bands):
        yield tr("Front-to-back ratio (dB)"), [band.antenna.front_to_back_db for band in bands]
        yield tr("Cross-polar discrimination (dB)"), [band.antenna.cross_polar_db for band in bands]
    if len(timings := [band.timing for band in bands if band.timing]) == count:
        yield tr("Useful symbol time, Tu (µs)"), [timing.useful_us for timing in timings]
        yield tr("Guard time, Tg (µs)"), [timing.guard_us for timing in timings]
        yield "equalizer", [timing.equalizer_us for timing in timings]
    yield "wanted_time", [service.wanted_time_percent] * count
    yield "unwanted_time", [service.unwanted_time_percent] * count
    if rule := service.contour:
        yield "contour", [f"{in_words(rule.model)}, E(50,{rule.time_percent:g})"] * count
    yield "target", [service.study.target_percent] * count
    yield "tolerated_loss", [service.study.tolerated_loss_percent] * count


def _add_ratios(report: Report, service: Service, band: Band) -> None:
    header = [tr("Interferer's offset (MHz)"), tr("Ratio (dB)")]
    rows: list[list[object]] = [[f"{r.offset_mhz:+g}", r.ratio_db] for r in band.ratios]
    if any(ratio.steady_db is not None for ratio in band.ratios):
        header.append(tr("Against a steady field (dB)"))
        rows = [[*row, ratio.steady_db] for row, ratio in zip(rows, band.ratios)]
    report.table(header, rows, decimals=1)
    sources = (_source(service, term) for term in ("ratios", "own_ratios"))
    report.paragraph(f"{tr('Source')}: {'; '.join(filter(None, sources)) or '–'}")
    report.paragraph(f"{term_title('summation')}: {tr(SUMMATION_TITLES[service.summation])}.")
    if service.co_channel_rise_db:
        report.paragraph(
            tr(
                "Where the wanted field is near its threshold, the co-channel ratio rises by up to "
                "{rise:g} dB.",
                rise=service.co_channel_rise_db,
            )
        )


def _source(service: Service, term: str) -> str:
    source = service.sources.get(term, "")
    source = tr("given by you") if source == TYPED else source
    doubt = tr("unconfirmed") if term in service.unconfirmed else ""
    return f"{source} ({doubt})" if source and doubt else source or doubt
