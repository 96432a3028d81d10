from django.urls import path

from gates.api.gates import GateView
from gates.api.rules import AdjacencyView, ClosureView, PreferenceView
from gates.api.split_stands import SplitStandView

urlpatterns = [
    *GateView.routes("gates", "gate"),
    *ClosureView.routes("closures", "closure"),
    *AdjacencyView.routes("adjacency", "adjacency"),
    *PreferenceView.routes("preferences", "preference"),
    path("split-stands/", SplitStandView.as_view({"post": "create"}), name="api-split-stand"),
]
