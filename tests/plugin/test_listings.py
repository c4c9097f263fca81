"""The toolbox's listings say what the algorithms do. If not, run `scripts/update_listings.py`."""

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from isofield.algorithms import ALGORITHMS
from isofield.processing_provider.listing import read_listings
from isofield.processing_provider.translation import languages, use_language
from isofield.processing_provider.workflow import WORKFLOWS
from testkit.qgis import PROVIDER, layer


def shown(algorithm):
    return {
        "texts": [algorithm.name(), algorithm.displayName(), algorithm.shortDescription()],
        "group": [algorithm.group(), algorithm.groupId(), algorithm.svgIconPath()],
        "parameters": [
            {key: value or None for key, value in p.toVariantMap().items() if key != "metadata"}
            for p in algorithm.parameterDefinitions()
        ],
        "defaults": [repr(p.defaultValue()) for p in algorithm.parameterDefinitions()],
        "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
    }


@pytest.fixture(params=languages())
def language(request):
    yield use_language(request.param)
    use_language("en")


def test_every_algorithm_is_listed_as_it_is(language):
    listings = {listing.name(): listing for listing in read_listings(language)}
    assert list(listings) == [*(algorithm.identifier for algorithm in ALGORITHMS), *WORKFLOWS]
    for listing in listings.values():
        listing.initAlgorithm()
        assert shown(listing) == shown(listing.create())


@pytest.mark.parametrize(
    ("locale", "nearest"), [("pt_PT", "pt_BR"), ("pt", "pt_BR"), ("de", "en"), ("", "en")]
)
def test_a_locale_gets_the_nearest_language(locale, nearest):
    chosen = use_language(locale)
    use_language("en")
    assert chosen == nearest


def test_a_listing_checks_values_and_runs_as_its_algorithm():
    context = QgsProcessingContext()
    given = {"TRANSMITTERS": layer([(0, 0)]), "RADIUS": -1, "OUTPUT": "TEMPORARY_OUTPUT"}
    is_valid, message = PROVIDER.algorithm("coverage").checkParameterValues(given, context)
    assert not is_valid
    assert "(RADIUS) is -1" in message
    listing = PROVIDER.algorithm("check_environment")
    results = listing.processAlgorithm({}, context, QgsProcessingFeedback())
    assert results["ENGINE"] in ("numba", "numpy")
