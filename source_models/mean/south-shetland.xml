<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="South Shetland: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="south-shetland_south-shetland_m650-01" name="South Shetland, M6.5 to 7, km 0 to 34">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.201 -60.916 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-56.685 -61.314 21.95 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-56.190 -61.684 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0009423182 0.0007510032 0.0005999484 0.0004805248 0.0003859105</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m650-02" name="South Shetland, M6.5 to 7, km 0 to 173">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-59.660 -61.349 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.287 -61.784 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-58.930 -62.190 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004846129 0.003873018 0.003102919 0.002492651 0.002007977</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m650-03" name="South Shetland, M6.5 to 7, km 151 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007687706 0.006141962 0.004919031 0.003950191 0.003180963</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m650-04" name="South Shetland, M6.5 to 7, km 395 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -63.175 -62.357 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.583 -62.738 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -62.016 -63.091 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005074697 0.0004044546 0.0003231144 0.0002588045 0.0002078535</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m700-01" name="South Shetland, M7 to 7.5, km 0 to 66">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-57.722 -61.061 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-57.266 -61.476 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-56.830 -61.862 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004896874 0.0003953335 0.0003192463 0.000257116 0.0002853626</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m700-02" name="South Shetland, M7 to 7.5, km 0 to 195">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.026 -61.420 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-59.627 -61.848 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.244 -62.248 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001497966 0.00121116 0.0009774844 0.0007832537 0.001035174</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m700-03" name="South Shetland, M7 to 7.5, km 141 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -59.091 -61.272 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.735 -61.712 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.393 -62.123 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002345373 0.001895614 0.001530065 0.00122748 0.001560932</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m700-04" name="South Shetland, M7 to 7.5, km 358 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.597 -62.163 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -62.017 -62.546 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -61.462 -62.903 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003343129 0.0002699459 0.000217893 0.0001751714 0.0002053585</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m750-01" name="South Shetland, M7.5 to 8, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-58.891 -61.248 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-58.534 -61.687 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-58.192 -62.097 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001811626 0.0001481445 0.000121188 9.864609e-05 7.913448e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m750-02" name="South Shetland, M7.5 to 8, km 0 to 292">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-61.565 -61.832 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-61.031 -62.229 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-60.519 -62.597 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000369131 0.0003006085 0.0002447741 0.0001981425 0.0001578124</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m750-03" name="South Shetland, M7.5 to 8, km 171 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.627 -61.344 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -59.256 -61.780 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.900 -62.187 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00018648 0.0001517456 0.0001234717 9.989908e-05 7.956638e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m750-04" name="South Shetland, M7.5 to 8, km 282 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.411 -61.781 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.886 -62.181 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.382 -62.552 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002305488 0.0001884629 0.0001540938 0.0001253276 0.000100389</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m800-01" name="South Shetland, M8 to 8.3, km 0 to 228">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-60.572 -61.541 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-60.122 -61.959 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-59.691 -62.347 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003424355 4.908684e-05 1.393684e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m800-02" name="South Shetland, M8 to 8.3, km 0 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.211854e-05 3.260074e-06 9.836387e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m800-03" name="South Shetland, M8 to 8.3, km 180 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.780 -61.366 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.403 -61.800 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.040 -62.204 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000335211 4.835083e-05 1.392071e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m830-01" name="South Shetland, M8.3 to 8.5, km 0 to 369">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-62.761 -62.213 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-62.176 -62.596 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-61.616 -62.950 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.087971e-05 8.831961e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m830-02" name="South Shetland, M8.3 to 8.5, km 0 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.431168e-07 5.222862e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m830-03" name="South Shetland, M8.3 to 8.5, km 57 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.574 -61.028 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -57.102 -61.439 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.650 -61.820 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.205359e-05 9.787746e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="south-shetland_south-shetland_m850-01" name="South Shetland, M8.5 to 8.8, km 0 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>-63.758 -62.559 8.00 -62.828 -62.234 8.00 -62.034 -61.986 8.00 -61.417 -61.783 8.00 -60.631 -61.554 8.00 -59.804 -61.369 8.00 -59.273 -61.294 8.00 -58.909 -61.250 8.00 -58.543 -61.201 8.00 -58.175 -61.144 8.00 -57.629 -61.043 8.00 -57.293 -60.951 8.00 -56.996 -60.835 8.00 -56.728 -60.706 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>-63.157 -62.938 21.96 -62.240 -62.615 21.96 -61.473 -62.375 21.96 -60.891 -62.182 21.96 -60.176 -61.970 21.96 -59.426 -61.803 21.96 -58.917 -61.735 21.96 -58.553 -61.690 21.95 -58.170 -61.636 21.96 -57.771 -61.573 21.96 -57.164 -61.455 21.96 -56.787 -61.352 21.96 -56.455 -61.228 21.93 -56.169 -61.097 21.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>-62.582 -63.290 35.00 -61.678 -62.970 35.00 -60.937 -62.736 35.00 -60.387 -62.553 35.00 -59.739 -62.358 35.00 -59.062 -62.207 35.00 -58.576 -62.146 35.00 -58.211 -62.099 35.00 -57.813 -62.042 35.00 -57.383 -61.972 35.00 -56.718 -61.839 35.00 -56.302 -61.724 35.00 -55.939 -61.594 35.00 -55.634 -61.461 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.686</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.525874e-05 2.75467e-05 2.745345e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
