"""The bundled workflows. `scripts/update_workflows.py` writes a `.model3` file from each."""

from __future__ import annotations

from ..core.text import translatable
from .recipe import Expression, Input, Recipe, Result, Step

_GROUND = "DEM", "NODATA_IS_SEA", "LAND_COVER"
_GROUND_DETAILS = (
    "DEM_UNIT",
    "BELOW_SEA_LEVEL",
    "PATH_CLUTTER",
    "LAND_COVER_LEGEND",
    "LAND_COVER_TABLE",
)
_LANDSCAPE = *_GROUND, *_GROUND_DETAILS, "ENVIRONMENT"
_SCENARIO = *_LANDSCAPE, "MODEL", "MODEL_FILE", "RX_HEIGHT"
_SERVICE = "SERVICE", "SERVICE_FILE"
_PEOPLE = "POPULATION", "POPULATION_UNIT"
_SHARES = "TIME_PERCENT", "LOCATION_PERCENT"
_CONVERSION = "UNIT", "RX_GAIN", "RX_LOSS"
_READINGS = {"MEASUREMENTS": Result("import"), "FIELD": "field_dbuv_m"}

_HAS_SERVICE = "coalesce(parameter('SERVICE'), parameter('SERVICE_FILE')) IS NOT NULL"
_BY_PEOPLE_IF_GIVEN = Expression("if(@POPULATION IS NULL, 'area', 'population')")
_USUAL_CN_DB = 19

_PLAN_NETWORK = Recipe(
    translatable("Plan a network"),
    translatable(
        "Sites transmitters in a region, predicts their coverage, combines them as a "
        "single-frequency network, and measures who is served after self-interference."
    ),
    (
        "REGION", *_GROUND, "POPULATION", *_SERVICE, "FREQUENCY", "ERP", "TX_HEIGHT",
        "TARGET_PERCENT", "MAX_SITES", "MODEL", "RX_HEIGHT", "THRESHOLD", "CELL_SIZE",
    ),
    (
        "SYSTEM", "GUARD_INTERVAL", Input("REQUIRED_CN", default=_USUAL_CN_DB), "CANDIDATES",
        "EXISTING", "EXCLUDED", "MARGIN", "CANDIDATE_COUNT", "SEARCH_CELLS", "MODEL_FILE",
        "ENVIRONMENT", *_SHARES, "RADIUS", *_GROUND_DETAILS, "POPULATION_UNIT",
    ),
    (
        Step(
            "site",
            "site_transmitters",
            (
                "REGION", *_SCENARIO, *_SHARES, *_SERVICE, *_PEOPLE, "FREQUENCY", "ERP",
                "TX_HEIGHT", "THRESHOLD", "TARGET_PERCENT", "MAX_SITES", "CELL_SIZE", "CANDIDATES",
                "EXISTING", "EXCLUDED", "MARGIN", "CANDIDATE_COUNT", "SEARCH_CELLS",
            ),
            gives={"OUTPUT": "SITES", "REPORT": "REPORT"},
        ),
        Step(
            "coverage",
            "coverage",
            (*_SCENARIO, *_SHARES, *_SERVICE, "RADIUS", "CELL_SIZE"),
            {"TRANSMITTERS": Result("site"), "EXTENT": Input("REGION")},
        ),
        Step(
            "network",
            "sfn_combine",
            (*_SERVICE, "THRESHOLD", "SYSTEM", "GUARD_INTERVAL"),
            {
                "FIELDS": Result("coverage"),
                "METHOD": "ofdm",
                "REQUIRED_CN": Expression(  # Left at its default, it overrides no service.
                    f"if({_HAS_SERVICE} AND @REQUIRED_CN = {_USUAL_CN_DB}, NULL, @REQUIRED_CN)"
                ),
            },
            {"OUTPUT": "FIELD", "BEST_SERVER": "BEST_SERVER", "CINR": "CINR", "MARGIN": "MARGIN"},
        ),
        Step(
            "statistics",
            "coverage_statistics",
            (*_PEOPLE, "TARGET_PERCENT"),
            {
                "INPUT": Expression(f"if({_HAS_SERVICE}, @network_MARGIN, @network_CINR)"),
                "ZONES": Input("REGION"),
                "TARGET_BASIS": _BY_PEOPLE_IF_GIVEN,
            },
            {"OUTPUT": "ZONES"},
            after=("network",),
        ),
    ),
    ("site:SITES", "network:FIELD"),
)  # fmt: skip

_CONTOUR = "TRANSMITTERS", *_SCENARIO, *_SHARES, *_SERVICE, "THRESHOLD", "RADIALS", "RADIUS"

_VERIFY_LICENCE = Recipe(
    translatable("Verify a licence"),
    translatable(
        "Draws each transmitter's protected contour with its table of radials, and measures "
        "the area and population inside it that are covered over the real terrain."
    ),
    (
        "TRANSMITTERS", *_GROUND, *_SERVICE, "MODEL", "THRESHOLD",
        Input("TIME_PERCENT", translatable("Time for the protected contour (%)")),
        "INTERFERING_THRESHOLD", "POPULATION", "TARGET_PERCENT",
        Input("RADIUS", translatable("Radius (km)"), 150),
    ),
    (
        Input("MAP_TIME", translatable("Time for the map (%)")),
        "INTERFERING_TIME", "LOCATION_PERCENT", "RADIALS", "RX_HEIGHT", "ENVIRONMENT", "MODEL_FILE",
        "CELL_SIZE", "TARGET_BASIS", *_GROUND_DETAILS, "POPULATION_UNIT",
    ),
    (
        Step(
            "contour",
            "service_contour",
            (*_CONTOUR, "INTERFERING_THRESHOLD", "INTERFERING_TIME"),
            gives={"OUTPUT": "CONTOURS", "RADIAL_TABLE": "RADIALS"},
        ),
        Step("protected", "service_contour", _CONTOUR),  # An interfering contour is no zone.
        Step(
            "coverage",
            "coverage",
            ("TRANSMITTERS", *_SCENARIO, "LOCATION_PERCENT", *_SERVICE, "RADIUS", "CELL_SIZE"),
            {"EXTENT": Result("protected"), "TIME_PERCENT": Input("MAP_TIME")},
            {"OUTPUT": "FIELD"},
        ),
        Step(
            "statistics",
            "coverage_statistics",
            (*_SERVICE, "THRESHOLD", *_PEOPLE, "TARGET_PERCENT", "TARGET_BASIS"),
            {"INPUT": Result("coverage"), "ZONES": Result("protected")},
            {"OUTPUT": "ZONES"},
        ),
    ),
    ("contour:CONTOURS", "coverage:FIELD"),
)  # fmt: skip

_PROPOSAL = "TRANSMITTERS", *_LANDSCAPE, "MODEL", "MODEL_FILE", *_SERVICE

_LICENCE_APPLICATION = Recipe(
    translatable("Apply for a licence"),
    translatable(
        "Imports the existing stations, draws a proposal's protected contour, studies the "
        "interference that it causes, and exports its coverage map."
    ),
    (
        Input("TRANSMITTERS", translatable("Proposed transmitters")),
        Input("INPUT", translatable("List of the existing stations")),
        *_SERVICE, *_GROUND, "POPULATION", "TITLE",
    ),
    (
        "MODEL", "MODEL_FILE", "ENVIRONMENT", "CELL_SIZE", "RADIUS", "MAX_ERP", "SEARCH_DISTANCE",
        "PROTECTION_RATIOS", "POWER_UNIT", "CHANNEL_PLAN", *_GROUND_DETAILS, "POPULATION_UNIT",
    ),
    (
        Step(
            "import",
            "import_transmitters",
            ("INPUT", "POWER_UNIT", "CHANNEL_PLAN"),
            gives={"OUTPUT": "STATIONS"},
            labels={"OUTPUT": translatable("Existing stations")},
        ),
        Step(
            "contour",
            "service_contour",
            _PROPOSAL,
            gives={"OUTPUT": "CONTOURS", "RADIAL_TABLE": "RADIALS"},
        ),
        Step(
            "interference",
            "interference_study",
            (
                *_PROPOSAL, *_PEOPLE, "CELL_SIZE", "RADIUS", "MAX_ERP", "SEARCH_DISTANCE",
                "PROTECTION_RATIOS",
            ),
            {"EXISTING": Result("import")},
            {"OUTPUT": "VERDICTS", "LOST": "LOST", "ERP_MASK": "ERP_MASK", "REPORT": "REPORT"},
        ),
        Step(
            "area",
            "service_area",
            (*_PROPOSAL, "CELL_SIZE", "RADIUS"),
            {"EXTENT": Result("contour")},
            {"OUTPUT": "MARGIN"},
        ),
        Step(
            "export",
            "export_map",
            ("DEM", *_PEOPLE, "TITLE"),
            {"INPUT": Result("area"), "ZONES": Result("contour")},
            {"OUTPUT": "MAP"},
        ),
    ),
    ("interference:VERDICTS", "contour:CONTOURS", "interference:LOST", "area:MARGIN"),
)  # fmt: skip

_DRIVE_TEST_TO_MAP = Recipe(
    translatable("Map from a drive test"),
    translatable(
        "Imports a drive test at the transmitters' frequency, calibrates the best model to it, "
        "and maps each transmitter's field with the calibrated model."
    ),
    (
        "INPUT", "TRANSMITTERS", *_GROUND, *_CONVERSION,
        Input("RX_HEIGHT", translatable("Antenna height of the drive test (m)"), 1.5),
        Input("FLOOR", translatable("Receiver's floor (dBµV/m)")), "ENVIRONMENT",
        Input("MAP_HEIGHT", translatable("Antenna height of the map (m)"), 10),
        Input("RADIUS", default=20), "CELL_SIZE",
    ),
    ("FIELD", "TRANSMITTER_FIELD", "AVERAGE_DISTANCE", "MODELS", *_GROUND_DETAILS),
    (
        Step(
            "calibrate",
            "calibrate_model",
            ("TRANSMITTERS", *_LANDSCAPE, "RX_HEIGHT", "FLOOR", "TRANSMITTER_FIELD", "MODELS"),
            _READINGS,
            {"OUTPUT": "MODEL", "RESIDUALS": "ERRORS", "REPORT": "REPORT"},
        ),
        Step(
            "import",
            "import_measurements",
            ("INPUT", "TRANSMITTERS", "FIELD", *_CONVERSION, "AVERAGE_DISTANCE"),
            {"KEEP_UNHEARD": Expression("@FLOOR IS NOT NULL")},
        ),
        Step(
            "coverage",
            "coverage",
            ("TRANSMITTERS", *_LANDSCAPE, "RADIUS", "CELL_SIZE"),
            {"MODEL_FILE": Result("calibrate"), "RX_HEIGHT": Input("MAP_HEIGHT")},
            {"OUTPUT": "MAP"},
        ),
    ),
    ("coverage:MAP",),
)  # fmt: skip

_TUNED = "TRANSMITTERS", *_LANDSCAPE, "RX_HEIGHT"

_CALIBRATE_AND_MAP = Recipe(
    translatable("Calibrate and map"),
    translatable(
        "Imports a drive test, tunes P.1546 to it, predicts with the tuned model, kriges the "
        "measurements with that prediction as the drift, and measures the covered area."
    ),
    (
        "INPUT", *_CONVERSION, "FREQUENCY", "TRANSMITTERS", *_GROUND, "RX_HEIGHT", "RADIUS",
        "THRESHOLD", "ZONES",
    ),
    ("FIELD", "ENVIRONMENT", "MASK", "EXTENT", "CELL_SIZE", *_GROUND_DETAILS),
    (
        Step(
            "tune",
            "tune_p1546",
            _TUNED,
            {**_READINGS, "FREQUENCY": Expression("@FREQUENCY")},  # It may be empty.
            {"OUTPUT": "MODEL", "REPORT": "REPORT"},
            {"REPORT": translatable("Report on the tuning")},
        ),
        Step(
            "import",
            "import_measurements",
            ("INPUT", "TRANSMITTERS", "FIELD", *_CONVERSION, "FREQUENCY"),
            gives={"OUTPUT": "MEASUREMENTS"},
        ),
        Step(
            "coverage",
            "coverage",
            (*_TUNED, "FREQUENCY", "RADIUS", "CELL_SIZE"),
            {"MODEL_FILE": Result("tune")},
        ),
        Step(
            "krige",
            "kriging",
            ("MASK", "EXTENT"),
            links={**_READINGS, "DRIFT": Result("coverage")},
            gives={"OUTPUT": "FIELD", "STD_DEV": "STD_DEV", "REPORT": "REPORT"},
            labels={"REPORT": translatable("Report on the kriging")},
        ),
        Step(
            "statistics",
            "coverage_statistics",
            ("THRESHOLD", "ZONES"),
            {"INPUT": Result("krige")},
            {"OUTPUT": "ZONES"},
        ),
    ),
    ("krige:FIELD",),
)  # fmt: skip

_TURNING = "TRANSMITTERS", *_SCENARIO, "ANGLE_STEP"

_LOCALIZATION_STUDY = Recipe(
    translatable("Study localization"),
    translatable(
        "Builds a network's fingerprint database, simulates noisy receivers at known places, "
        "locates them, and reports the errors."
    ),
    (
        "TRANSMITTERS", *_GROUND, "POINTS", "EXTENT", "CELL_SIZE", "ANGLE_STEP",
        Input("NOISE", default=1), "METRIC",
    ),
    ("MODEL", "MODEL_FILE", "RX_HEIGHT", "ENVIRONMENT", *_GROUND_DETAILS),
    (
        Step("database", "build_fingerprints", (*_TURNING, "EXTENT", "CELL_SIZE")),
        Step("simulate", "simulate_fingerprints", (*_TURNING, "POINTS", "NOISE")),
        Step(
            "locate",
            "locate",
            ("METRIC",),
            {"DATABASE": Result("database"), "OBSERVATIONS": Result("simulate")},
            {"OUTPUT": "RECEIVERS", "REPORT": "REPORT"},
        ),
    ),
    ("locate:RECEIVERS",),
)  # fmt: skip

WORKFLOWS = {
    "plan_network": _PLAN_NETWORK,
    "licence_application": _LICENCE_APPLICATION,
    "drive_test_to_map": _DRIVE_TEST_TO_MAP,
    "calibrate_and_map": _CALIBRATE_AND_MAP,
    "verify_licence": _VERIFY_LICENCE,
    "localization_study": _LOCALIZATION_STUDY,
}
