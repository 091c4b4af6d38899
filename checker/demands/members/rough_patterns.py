"""Where groups of bays may miss the worst place of the live load."""

import numpy as np

from checker.base.text import Text, some_of
from checker.model.building import Building
from checker.solver.mesh import Mesh
from checker.solver.patterning import Patterning


def warn_of_rough_patterns(building: Building, mesh: Mesh, patterning: Patterning) -> None:
    causes = []
    if patterning.askew:
        causes.append(Text("Many beams run off the main grid.", "Nhiều dầm chạy lệch lưới trục chính."))
    floors = np.unique(mesh.level_of[patterning.carried]).tolist()
    if listed := some_of([building.storeys[floor - 1].name for floor in floors]):
        causes.append(
            Text(f"Columns or walls stand on the floor of {listed}.", f"Có cột hoặc vách đứng trên sàn {listed}.")
        )
    if causes:
        text = Text(
            f"{' '.join(cause.en for cause in causes)} The live load is placed by groups of bays, which may miss its "
            "worst place there. Its share of a force may be up to a third too low, so check the members there that "
            "pass by less than 15%.",
            f"{' '.join(cause.vi for cause in causes)} Hoạt tải được chất theo nhóm ô sàn, nên có thể bỏ sót cách chất "
            "bất lợi nhất ở đó. Phần nội lực do hoạt tải có thể thấp hơn tới một phần ba, nên hãy kiểm tra lại các "
            "cấu kiện ở đó có mức dư dưới 15%.",
        )
        building.notes.warn("analysis.live_patterns", text)
    elif patterning.has_short_spans:
        text = Text(
            "The live load is placed by groups of bays. In a short span between long ones, its share of a force may "
            "be up to a third under that of the worst placing.",
            "Hoạt tải được chất theo nhóm ô sàn. Ở nhịp ngắn nằm giữa các nhịp dài, phần nội lực do hoạt tải có thể "
            "thấp hơn tới một phần ba so với cách chất bất lợi nhất.",
        )
        building.notes.assume("analysis.live_patterns", text)
