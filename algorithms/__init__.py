"""The Processing algorithms. Each declares its parameters, calls `core`, and writes its outputs."""

from .antenna_pattern import AntennaPattern
from .build_fingerprints import BuildFingerprints
from .check_environment import CheckEnvironment
from .compare_interpolators import CompareInterpolators
from .compare_models import CompareModels
from .coverage import Coverage
from .coverage_statistics import CoverageStatistics
from .fit_variogram import FitVariogram
from .import_measurements import ImportMeasurements
from .import_transmitters import ImportTransmitters
from .interpolate import Interpolate
from .kriging import KrigingMap
from .load_example import LoadExample
from .locate import Locate
from .optimize_delays import OptimizeDelays
from .path_profile import PathProfile
from .plan_survey import PlanSurvey
from .predict_points import PredictPoints
from .service_contour import ServiceContour
from .sfn_combine import SfnCombine
from .simulate_fingerprints import SimulateFingerprints
from .site_transmitters import SiteTransmitters
from .tune_p1546 import TuneP1546

ALGORITHMS = (
    AntennaPattern,
    BuildFingerprints,
    CheckEnvironment,
    CompareInterpolators,
    CompareModels,
    Coverage,
    CoverageStatistics,
    FitVariogram,
    ImportMeasurements,
    ImportTransmitters,
    Interpolate,
    KrigingMap,
    LoadExample,
    Locate,
    OptimizeDelays,
    PathProfile,
    PlanSurvey,
    PredictPoints,
    ServiceContour,
    SfnCombine,
    SimulateFingerprints,
    SiteTransmitters,
    TuneP1546,
)
