<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Timor: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="timor_timor_m650-01" name="Timor, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.348 -6.837 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.338 -7.306 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.327 -7.743 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001569959 0.001249112 0.0009959807 0.0007960604 0.0006379294</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-02" name="Timor, M6.5 to 7, km 0 to 168">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.169 -6.837 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.170 -7.307 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.172 -7.745 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00633209 0.005054904 0.004044203 0.003243515 0.002608246</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-03" name="Timor, M6.5 to 7, km 150 to 277">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.169 -6.800 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.336 -6.828 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.097 -7.265 21.95 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.339 -7.297 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.030 -7.700 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.341 -7.736 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007485 0.005969042 0.004770543 0.003822001 0.003070157</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-04" name="Timor, M6.5 to 7, km 259 to 404">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.118 -6.596 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.197 -7.073 22.08 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.271 -7.520 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003601649 0.002875177 0.002300321 0.001844941 0.001483654</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-05" name="Timor, M6.5 to 7, km 369 to 499">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.558 -7.380 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.726 -7.785 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007454636 0.005944819 0.004751107 0.003806302 0.003057393</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-06" name="Timor, M6.5 to 7, km 479 to 906">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.780 -7.810 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.539 -6.869 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.874 -8.270 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.713 -7.306 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.962 -8.700 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.876 -7.714 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0340948 0.02719926 0.02174606 0.01742882 0.01400573</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-07" name="Timor, M6.5 to 7, km 888 to 1184">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.274 -8.132 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 124.943 -7.766 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.331 -8.600 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.041 -8.225 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.385 -9.038 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.133 -8.654 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.02656491 0.02118941 0.01693852 0.01357334 0.01090536</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-08" name="Timor, M6.5 to 7, km 1167 to 1313">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.075 -8.112 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.430 -8.093 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.000 -8.575 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.494 -8.561 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.929 -9.007 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.553 -8.997 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01376538 0.01098347 0.008783372 0.007041488 0.005660211</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-09" name="Timor, M6.5 to 7, km 1297 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002849397 0.002273219 0.001817123 0.001455725 0.001169025</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m650-10" name="Timor, M6.5 to 7, km 1341 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.820 -8.054 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.726 -8.514 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.638 -8.943 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002878881 0.002293588 0.00183141 0.001466055 0.001176778</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-01" name="Timor, M7 to 7.5, km 0 to 74">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.018 -6.828 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>132.012 -7.296 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>132.006 -7.734 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008472601 0.0006847747 0.0005546301 0.000449557 0.0004245832</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-02" name="Timor, M7 to 7.5, km 0 to 185">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.009 -6.847 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.002 -7.317 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.996 -7.756 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001827022 0.00147422 0.001189818 0.00095734 0.00107083</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-03" name="Timor, M7 to 7.5, km 140 to 294">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.015 -6.757 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.427 -6.824 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.936 -7.223 21.95 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.430 -7.292 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.863 -7.658 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.433 -7.730 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002432125 0.001964455 0.001588671 0.001283409 0.001319064</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-04" name="Timor, M7 to 7.5, km 249 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.894 -6.694 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.416 -6.853 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.027 -7.152 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.362 -7.318 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.152 -7.580 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.311 -7.753 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001248836 0.001008141 0.0008142753 0.0006560747 0.0007159941</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-05" name="Timor, M7 to 7.5, km 359 to 517">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.222 -7.015 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.474 -6.592 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.398 -7.450 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.456 -7.075 22.01</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.563 -7.856 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.440 -7.527 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002573622 0.002078466 0.001680447 0.00135692 0.001407403</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-06" name="Timor, M7 to 7.5, km 469 to 933">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.542 -7.869 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.626 -8.331 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.703 -8.762 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.01144207 0.009237827 0.007464782 0.006021374 0.006378973</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-07" name="Timor, M7 to 7.5, km 888 to 1201">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.126 -8.167 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 124.943 -7.766 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.171 -8.636 21.95 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.041 -8.225 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.214 -9.073 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.133 -8.654 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.008778489 0.007089223 0.005731284 0.004627377 0.00480935</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-08" name="Timor, M7 to 7.5, km 1157 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.518 -8.072 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.584 -8.538 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.646 -8.974 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.005093851 0.004112083 0.003321578 0.002676783 0.002904913</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m700-09" name="Timor, M7 to 7.5, km 1309 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.117 -8.122 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.045 -8.585 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 120.978 -9.018 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001023874 0.0008271291 0.000669767 0.0005430864 0.0004971494</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-01" name="Timor, M7.5 to 8, km 0 to 147">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.364 -6.827 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.367 -7.296 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.370 -7.734 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004361443 0.0003567806 0.0003207294 0.0002207898 0.0002765031</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-02" name="Timor, M7.5 to 8, km 0 to 219">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.698 -6.862 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.670 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.644 -7.769 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003880594 0.0003113555 0.0003661948 0.0001326004 0.0002097691</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-03" name="Timor, M7.5 to 8, km 120 to 334">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.679 -6.652 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 131.607 -6.820 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.622 -7.125 21.96 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 131.609 -7.289 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.568 -7.567 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 131.611 -7.727 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005496154 0.0004473432 0.0004356275 0.0002530406 0.000348812</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-04" name="Timor, M7.5 to 8, km 229 to 480">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.526 -6.875 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.601 -6.863 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.700 -7.312 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.564 -7.331 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.864 -7.720 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.530 -7.768 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0004619465 0.0003742631 0.0003932299 0.0001931941 0.0002605554</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-05" name="Timor, M7.5 to 8, km 339 to 553">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.917 -7.144 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.636 -6.638 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.072 -7.587 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.586 -7.114 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.218 -8.000 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.539 -7.558 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006858908 0.0005574352 0.0005485536 0.0003108798 0.000424934</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-06" name="Timor, M7.5 to 8, km 449 to 1165">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.444 -8.090 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.508 -8.557 21.96 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.568 -8.994 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.004833375 0.003922182 0.003985762 0.002107713 0.002888031</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-07" name="Timor, M7.5 to 8, km 1057 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.406 -7.961 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.448 -8.429 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.486 -8.865 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001984193 0.001608453 0.001647419 0.0008530937 0.001193995</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m750-08" name="Timor, M7.5 to 8, km 1247 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.691 -8.203 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.685 -8.672 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.680 -9.110 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003459889 0.0002823847 0.0002682078 0.0001659351 0.0002053035</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-01" name="Timor, M8 to 8.3, km 0 to 230">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.598 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.561 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.527 -7.768 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001038205 0.0001674039 1.969956e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-02" name="Timor, M8 to 8.3, km 0 to 536">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.068 -7.081 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.236 -7.519 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.393 -7.929 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001602956 0.0002757885 2.017493e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-03" name="Timor, M8 to 8.3, km 309 to 608">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.438 -7.316 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.550 -7.771 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.655 -8.197 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001058221 0.0001702671 2.028002e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-04" name="Timor, M8 to 8.3, km 419 to 1214">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.008 -8.189 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.002 -6.643 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.041 -8.657 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.111 -7.111 21.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.072 -9.095 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.213 -7.549 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0007027253 0.001171085 0.0001107309</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-05" name="Timor, M8 to 8.3, km 1027 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.677 -7.953 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.717 -8.421 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 123.754 -8.858 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001889862 0.0003287258 2.214506e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m800-06" name="Timor, M8 to 8.3, km 1167 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.427 -8.094 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.490 -8.562 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.550 -8.998 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001308872 0.0002031787 2.895578e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-01" name="Timor, M8.3 to 8.5, km 0 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.449 -6.585 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.437 -7.070 22.02 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.426 -7.523 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.555789e-05 4.184656e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-02" name="Timor, M8.3 to 8.5, km 0 to 587">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.622 -7.259 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.753 -7.710 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.875 -8.131 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.320553e-05 2.276972e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-03" name="Timor, M8.3 to 8.5, km 249 to 707">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.539 -7.419 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.416 -6.853 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.625 -7.880 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.362 -7.318 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.705 -8.310 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.311 -7.753 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.633693e-05 4.242606e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-04" name="Timor, M8.3 to 8.5, km 389 to 1292">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.270 -8.151 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.212 -8.616 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.158 -9.051 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001921894 1.418992e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-05" name="Timor, M8.3 to 8.5, km 997 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.020654e-06 1.345848e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m830-06" name="Timor, M8.3 to 8.5, km 1035 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.604 -7.953 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.642 -8.421 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.677 -8.858 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>7.876854e-05 7.336348e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m850-01" name="Timor, M8.5 to 8.7, km 0 to 583">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.656 -7.248 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.790 -7.698 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.915 -8.119 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.403314e-06 1.920852e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m850-02" name="Timor, M8.5 to 8.7, km 0 to 760">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.073 -7.528 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -7.987 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.256 -8.416 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.431986e-07 1.970249e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m850-03" name="Timor, M8.5 to 8.7, km 249 to 934">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.535 -7.871 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.416 -6.853 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>124.618 -8.333 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.362 -7.318 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>124.696 -8.764 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.311 -7.753 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.918964e-06 6.438519e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m850-04" name="Timor, M8.5 to 8.7, km 459 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.697 -6.792 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.860 -7.235 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.012 -7.649 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.002734e-06 7.945002e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m850-05" name="Timor, M8.5 to 8.7, km 846 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.316 -7.681 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 125.416 -8.139 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 125.511 -8.567 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.289779e-05 1.046912e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m870-01" name="Timor, M8.7 to 8.9, km 0 to 887">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>124.953 -7.763 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>125.051 -8.222 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>125.142 -8.651 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.790429e-06 2.242676e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m870-02" name="Timor, M8.7 to 8.9, km 0 to 1118">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.865 -8.009 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.925 -8.473 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.982 -8.908 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.145846e-07 2.568558e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m870-03" name="Timor, M8.7 to 8.9, km 339 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.636 -6.638 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.586 -7.114 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.539 -7.558 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.050591e-06 8.988836e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m870-04" name="Timor, M8.7 to 8.9, km 546 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 127.978 -7.119 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.139 -7.559 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.290 -7.971 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.196542e-05 9.762107e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m890-01" name="Timor, M8.9 to 9.1, km 0 to 1337">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.856 -8.063 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.763 -8.523 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.677 -8.953 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.625058e-07 1.326733e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m890-02" name="Timor, M8.9 to 9.1, km 0 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>2.105319e-07 1.719211e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m890-03" name="Timor, M8.9 to 9.1, km 41 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.311 -6.836 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.300 -7.304 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.290 -7.742 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>1.039269e-05 8.485535e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="timor_timor_m910-01" name="Timor, M9.1 to 9.4, km 0 to 1377">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.506 -7.976 8.00 120.861 -8.064 8.00 121.225 -8.146 8.00 121.694 -8.204 8.00 121.977 -8.195 8.00 122.161 -8.160 8.00 122.341 -8.115 8.00 122.607 -8.050 8.00 122.784 -8.017 8.00 123.227 -7.970 8.00 123.586 -7.953 8.00 123.951 -7.951 8.00 124.320 -7.922 8.00 124.679 -7.837 8.00 125.120 -7.718 8.00 125.917 -7.564 8.00 126.703 -7.380 8.00 127.157 -7.349 8.00 127.432 -7.318 8.00 127.699 -7.235 8.00 128.128 -7.056 8.00 128.378 -6.946 8.00 128.619 -6.831 8.00 128.775 -6.753 8.00 128.927 -6.678 8.00 129.077 -6.608 8.00 129.233 -6.561 8.00 129.394 -6.570 8.00 129.555 -6.613 8.00 129.718 -6.664 8.00 129.885 -6.717 8.00 130.057 -6.770 8.00 130.323 -6.841 8.00 130.508 -6.864 8.00 130.787 -6.862 8.00 131.155 -6.838 8.00 131.517 -6.819 8.00 132.144 -6.830 8.00 132.684 -6.849 8.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.403 -8.433 21.96 120.769 -8.525 21.96 121.162 -8.610 21.96 121.689 -8.672 21.96 122.008 -8.663 21.96 122.211 -8.629 21.95 122.403 -8.583 21.95 122.675 -8.515 21.96 122.848 -8.482 21.96 123.272 -8.436 21.96 123.623 -8.421 21.96 123.998 -8.418 21.96 124.389 -8.385 21.96 124.771 -8.298 21.96 125.221 -8.176 21.96 126.014 -8.023 21.96 126.786 -7.842 21.96 127.249 -7.813 21.93 127.544 -7.773 21.96 127.837 -7.684 21.96 128.302 -7.492 21.96 128.558 -7.379 21.96 128.790 -7.269 21.96 128.929 -7.201 21.96 129.054 -7.139 21.96 129.168 -7.084 22.01 129.279 -7.043 22.26 129.395 -7.058 22.05 129.518 -7.092 21.97 129.654 -7.135 21.96 129.808 -7.184 21.96 129.978 -7.236 21.94 130.261 -7.306 21.96 130.462 -7.331 21.96 130.768 -7.332 21.96 131.157 -7.308 21.96 131.521 -7.287 21.96 132.135 -7.299 21.96 132.670 -7.317 21.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.306 -8.860 35.00 120.682 -8.954 35.00 121.102 -9.044 35.00 121.684 -9.110 35.00 122.036 -9.100 35.00 122.257 -9.067 35.00 122.461 -9.021 35.00 122.738 -8.950 35.00 122.908 -8.915 35.00 123.315 -8.872 35.00 123.658 -8.859 35.00 124.042 -8.855 35.00 124.454 -8.818 35.00 124.857 -8.728 35.00 125.317 -8.604 35.00 126.105 -8.451 35.00 126.864 -8.273 35.00 127.335 -8.246 35.00 127.648 -8.199 35.00 127.967 -8.103 35.00 128.464 -7.900 35.00 128.727 -7.784 35.00 128.951 -7.679 35.00 129.073 -7.619 35.00 129.173 -7.569 35.00 129.253 -7.529 35.00 129.322 -7.495 35.00 129.396 -7.513 35.00 129.483 -7.541 35.00 129.594 -7.576 35.00 129.735 -7.620 35.00 129.905 -7.671 35.00 130.202 -7.740 35.00 130.420 -7.767 35.00 130.749 -7.771 35.00 131.158 -7.746 35.00 131.525 -7.725 35.00 132.127 -7.736 35.00 132.657 -7.755 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.711</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>7.108207e-06 7.010878e-06 9.077788e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
