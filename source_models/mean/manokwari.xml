<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Manokwari Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="manokwari_manokwari_m650-01" name="Manokwari Trench, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.167 -0.094 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.086 -0.538 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.010 -0.952 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00201056 0.001601532 0.001278471 0.001023064 0.000820891</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m650-02" name="Manokwari Trench, M6.5 to 7, km 0 to 327">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.630 0.670 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.447 0.258 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.277 -0.128 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01723754 0.01374949 0.01099126 0.008808044 0.007077757</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m650-03" name="Manokwari Trench, M6.5 to 7, km 309 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.781 0.602 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.603 0.187 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.436 -0.200 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001767357 0.001410565 0.001128139 0.0009043623 0.0007268448</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m650-04" name="Manokwari Trench, M6.5 to 7, km 353 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.422 0.767 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.235 0.356 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.061 -0.028 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001567569 0.001248577 0.0009967573 0.0007977749 0.0006403332</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m700-01" name="Manokwari Trench, M7 to 7.5, km 0 to 71">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.854 -0.040 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.768 -0.483 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.687 -0.897 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001125785 0.0009103058 0.0007374237 0.0005972326 0.0004816835</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m700-02" name="Manokwari Trench, M7 to 7.5, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005831342 0.004709098 0.003808737 0.003077911 0.00247419</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m700-03" name="Manokwari Trench, M7 to 7.5, km 318 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.709 0.634 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.529 0.221 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.360 -0.166 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005082757 0.0004111375 0.0003331951 0.0002699889 0.0002178913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m750-01" name="Manokwari Trench, M7.5 to 8, km 0 to 138">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.249 0.072 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.139 -0.366 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.036 -0.775 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000930794 0.0004392724 0.0003596609 0.0002932055 0.0002357998</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m750-02" name="Manokwari Trench, M7.5 to 8, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002381031 0.0005769773 0.000468468 0.0003784532 0.0003013137</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m750-03" name="Manokwari Trench, M7.5 to 8, km 250 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.281 0.397 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.120 -0.024 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 129.969 -0.418 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005906016 0.0003139898 0.0002572254 0.0002097999 0.0001687803</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m800-01" name="Manokwari Trench, M8 to 8.3, km 0 to 230">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.453 0.331 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.298 -0.093 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.154 -0.489 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0005882424 0.0001519096 3.043276e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m800-02" name="Manokwari Trench, M8 to 8.3, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.620523e-05 9.357401e-06 1.88032e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m800-03" name="Manokwari Trench, M8 to 8.3, km 158 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.073 0.117 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 130.953 -0.318 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 130.840 -0.724 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004710695 0.000119014 2.142247e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m830-01" name="Manokwari Trench, M8.3 to 8.5, km 0 to 358">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.383 0.785 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.197 0.374 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.022 -0.009 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.172044e-05 3.35204e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m830-02" name="Manokwari Trench, M8.3 to 8.5, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.004422e-06 8.065063e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m830-03" name="Manokwari Trench, M8.3 to 8.5, km 31 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.209 -0.101 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.128 -0.545 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.053 -0.960 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.031688e-06 8.001023e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manokwari_manokwari_m850-01" name="Manokwari Trench, M8.5 to 8.7, km 0 to 389">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.127 0.907 9.00 129.534 0.714 9.00 129.946 0.526 9.00 130.455 0.330 9.00 130.972 0.143 9.00 131.238 0.074 9.00 131.686 -0.011 9.00 132.487 -0.148 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.937 0.497 22.44 129.349 0.302 22.44 129.772 0.110 22.44 130.301 -0.094 22.44 130.846 -0.290 22.44 131.127 -0.364 22.44 131.596 -0.453 22.44 132.411 -0.593 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.760 0.115 35.00 129.176 -0.082 35.00 129.609 -0.279 35.00 130.157 -0.490 35.00 130.728 -0.695 35.00 131.024 -0.772 35.00 131.513 -0.867 35.00 132.341 -1.009 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.997264e-05 2.397264e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
