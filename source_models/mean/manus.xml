<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Manus Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="manus_whole_m650-01" name="Manus Trench, whole margin, M6.5 to 7, km 0 to 35">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.609 -4.434 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.255 -4.731 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.923 -5.008 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003325402 0.0002647393 0.0002112924 0.000169096 0.000135695</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-02" name="Manus Trench, whole margin, M6.5 to 7, km 0 to 127">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.108 -3.753 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.722 -4.008 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.360 -4.245 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0007011208 0.0005597561 0.0004480404 0.0003596173 0.0002894431</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-03" name="Manus Trench, whole margin, M6.5 to 7, km 110 to 248">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.568 -2.848 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.180 -3.897 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.221 -3.154 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.797 -4.158 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.897 -3.440 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.438 -4.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005276269 0.0004215933 0.0003377896 0.0002714466 0.0002187726</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-04" name="Manus Trench, whole margin, M6.5 to 7, km 220 to 355">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.846 -2.332 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.697 -3.047 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.624 -2.752 22.25 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.325 -3.327 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.415 -3.145 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 152.978 -3.589 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0006815245 0.0005439225 0.0004352213 0.0003492162 0.0002809851</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-05" name="Manus Trench, whole margin, M6.5 to 7, km 329 to 521">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>151.522 -1.696 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.052 -2.404 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.328 -2.113 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.807 -2.805 22.30</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.146 -2.502 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.577 -3.180 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001385003 0.001105387 0.0008845282 0.0007098027 0.0005711959</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-06" name="Manus Trench, whole margin, M6.5 to 7, km 499 to 756">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.531 -1.028 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.697 -1.783 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.346 -1.452 22.19 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.492 -2.196 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.173 -1.848 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.301 -2.582 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001889097 0.001507646 0.001206338 0.0009679597 0.0007788552</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-07" name="Manus Trench, whole margin, M6.5 to 7, km 739 to 812">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.116 -0.762 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.676 -1.098 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.942 -1.196 22.23 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.500 -1.524 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.779 -1.602 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.335 -1.922 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>9.515714e-05 7.672111e-05 6.207391e-05 5.041336e-05 4.109204e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-08" name="Manus Trench, whole margin, M6.5 to 7, km 788 to 921">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.220 -0.579 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.288 -0.872 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.164 -1.040 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.100 -1.300 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.112 -1.471 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.924 -1.700 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001545021 0.001232474 0.0009856662 0.0007904668 0.0006356728</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-09" name="Manus Trench, whole margin, M6.5 to 7, km 898 to 1379">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.252 -0.965 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.419 -0.573 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.408 -1.397 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.348 -1.035 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.554 -1.801 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.281 -1.467 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006458333 0.005154437 0.004124522 0.003309732 0.002663366</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-10" name="Manus Trench, whole margin, M6.5 to 7, km 1357 to 1498">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.318 -1.359 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.437 -0.903 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.594 -1.731 22.24 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.582 -1.339 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.851 -2.078 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.718 -1.746 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001340453 0.001070012 0.000856374 0.0006873402 0.0005532298</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-11" name="Manus Trench, whole margin, M6.5 to 7, km 1467 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.545 -1.238 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.778 -1.638 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 143.995 -2.012 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001817508 0.001450585 0.00116073 0.0009313949 0.0007494538</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m650-12" name="Manus Trench, whole margin, M6.5 to 7, km 1659 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.555 -2.478 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 142.959 -2.700 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.337 -2.908 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001357049 0.0001081125 8.636965e-05 6.920776e-05 5.562088e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-01" name="Manus Trench, whole margin, M7 to 7.5, km 0 to 68">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.404 -4.210 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.039 -4.492 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.698 -4.756 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001878427 0.000150964 0.000121143 9.663727e-05 0.000117746</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-02" name="Manus Trench, whole margin, M7 to 7.5, km 0 to 156">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.978 -3.527 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.591 -3.777 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.229 -4.012 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001780609 0.0001441736 0.0001161998 9.244494e-05 0.0001462444</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-03" name="Manus Trench, whole margin, M7 to 7.5, km 110 to 320">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.122 -2.442 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.180 -3.897 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.869 -2.829 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.797 -4.158 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.632 -3.191 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.438 -4.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002256513 0.0001821895 0.0001466196 0.0001168189 0.0001670961</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-04" name="Manus Trench, whole margin, M7 to 7.5, km 250 to 410">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.385 -2.188 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.558 -2.835 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.185 -2.604 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.214 -3.143 22.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.997 -2.992 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.892 -3.431 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002860431 0.0002308872 0.000185762 0.0001479767 0.0002109538</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-05" name="Manus Trench, whole margin, M7 to 7.5, km 359 to 763">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.475 -0.997 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.812 -2.324 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.288 -1.421 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.593 -2.745 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.112 -1.817 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.388 -3.138 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009374499 0.0007563384 0.0006083506 0.000484679 0.0006804765</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-06" name="Manus Trench, whole margin, M7 to 7.5, km 719 to 823">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.033 -0.714 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 149.847 -1.159 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.869 -1.151 22.24 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 149.682 -1.588 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.716 -1.559 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 149.527 -1.989 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>3.052886e-05 2.487098e-05 2.012221e-05 1.598801e-05 2.953196e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-07" name="Manus Trench, whole margin, M7 to 7.5, km 768 to 934">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.106 -0.581 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.436 -0.971 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.057 -1.040 22.19 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.247 -1.396 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.011 -1.470 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.071 -1.793 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005238308 0.0004225894 0.0003399045 0.0002708626 0.0003774627</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-08" name="Manus Trench, whole margin, M7 to 7.5, km 878 to 1412">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.982 -1.065 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.590 -0.574 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.161 -1.489 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.496 -1.033 22.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.328 -1.885 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.409 -1.463 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002229903 0.001799239 0.00144721 0.001152839 0.001627652</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-09" name="Manus Trench, whole margin, M7 to 7.5, km 1357 to 1540">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.063 -1.586 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.437 -0.903 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.396 -1.905 22.21 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.582 -1.339 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.707 -2.203 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.718 -1.746 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004391727 0.000354452 0.0002851574 0.0002271522 0.0003233145</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-10" name="Manus Trench, whole margin, M7 to 7.5, km 1467 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.545 -1.238 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.778 -1.638 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 143.995 -2.012 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0004973949 0.00040143 0.0003229132 0.000257164 0.0003670613</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m700-11" name="Manus Trench, whole margin, M7 to 7.5, km 1621 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.702 -2.173 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.100 -2.408 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.473 -2.628 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>8.815849e-05 7.099037e-05 5.706582e-05 4.556461e-05 5.787521e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-01" name="Manus Trench, whole margin, M7.5 to 8, km 0 to 133">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.085 -3.707 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.697 -3.959 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.335 -4.195 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.304488e-05 5.89054e-05 4.767438e-05 3.873567e-05 3.159118e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-02" name="Manus Trench, whole margin, M7.5 to 8, km 0 to 221">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.693 -3.040 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.322 -3.321 22.21 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.975 -3.583 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.57081e-06 2.069467e-06 1.671774e-06 1.355663e-06 1.103346e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-03" name="Manus Trench, whole margin, M7.5 to 8, km 110 to 369">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.728 -2.304 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.180 -3.897 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.519 -2.727 22.15 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.797 -4.158 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.323 -3.122 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.438 -4.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.745684e-06 7.710366e-06 6.116189e-06 4.864856e-06 3.878736e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-04" name="Manus Trench, whole margin, M7.5 to 8, km 230 to 449">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.081 -2.015 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.655 -2.972 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.874 -2.427 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.290 -3.262 22.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.680 -2.812 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.947 -3.532 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.274088e-05 5.058165e-05 4.0925e-05 3.324057e-05 2.709987e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-05" name="Manus Trench, whole margin, M7.5 to 8, km 339 to 855">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.780 -0.603 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.979 -2.365 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.657 -1.049 22.25 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.741 -2.780 22.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.542 -1.466 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.519 -3.169 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001377921 0.0001109343 8.962948e-05 7.269489e-05 5.917675e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-06" name="Manus Trench, whole margin, M7.5 to 8, km 739 to 969">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.798 -0.559 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.676 -1.098 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.755 -1.018 22.19 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.500 -1.524 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.715 -1.447 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.335 -1.922 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.791904e-05 6.275945e-05 5.072829e-05 4.116079e-05 3.352055e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-07" name="Manus Trench, whole margin, M7.5 to 8, km 848 to 1472">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.504 -1.256 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.837 -0.621 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.744 -1.653 22.23 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.705 -1.064 22.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.969 -2.023 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.581 -1.478 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003634651 0.0002925369 0.0002362769 0.0001915621 0.0001558754</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-08" name="Manus Trench, whole margin, M7.5 to 8, km 1347 to 1602">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.772 -2.029 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.520 -0.875 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.162 -2.276 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.661 -1.312 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.528 -2.508 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.792 -1.721 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.200575e-05 4.984238e-05 4.020293e-05 3.254823e-05 2.644438e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-09" name="Manus Trench, whole margin, M7.5 to 8, km 1457 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.622 -1.203 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.841 -1.611 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.046 -1.992 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.859522e-06 6.271727e-06 5.022791e-06 4.038303e-06 3.259191e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m750-10" name="Manus Trench, whole margin, M7.5 to 8, km 1529 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.122 -1.523 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.441 -1.855 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.738 -2.166 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.334179e-05 5.916959e-05 4.79067e-05 3.893813e-05 3.176632e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-01" name="Manus Trench, whole margin, M8 to 8.3, km 0 to 235">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.629 -2.934 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.269 -3.229 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.932 -3.504 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.687082e-05 2.196053e-05 1.782322e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-02" name="Manus Trench, whole margin, M8 to 8.3, km 0 to 334">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.020 -2.387 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.778 -2.794 22.32 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.552 -3.176 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.699439e-07 7.092682e-07 5.742963e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-03" name="Manus Trench, whole margin, M8 to 8.3, km 110 to 444">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.120 -2.039 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.180 -3.897 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.914 -2.452 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.797 -4.158 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.722 -2.838 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.438 -4.401 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.837605e-06 6.302376e-06 5.031153e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-04" name="Manus Trench, whole margin, M8 to 8.3, km 220 to 892">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.475 -0.572 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.697 -3.047 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.396 -1.034 22.22 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.325 -3.327 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.323 -1.466 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 152.978 -3.589 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.41636e-05 5.238039e-05 4.246211e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-05" name="Manus Trench, whole margin, M8 to 8.3, km 689 to 1013">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.412 -0.482 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.113 -1.231 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.377 -0.944 22.21 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 149.963 -1.665 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.345 -1.375 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 149.822 -2.071 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.121855e-05 1.728705e-05 1.398808e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-06" name="Manus Trench, whole margin, M8 to 8.3, km 798 to 1527">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.136 -1.508 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.215 -0.822 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.451 -1.843 22.21 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.030 -1.252 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.746 -2.157 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.857 -1.655 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001364807 0.0001112709 9.010067e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-07" name="Manus Trench, whole margin, M8 to 8.3, km 1297 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 144.940 -0.746 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.058 -1.191 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.167 -1.607 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.646071e-06 1.338661e-06 1.083373e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m800-08" name="Manus Trench, whole margin, M8 to 8.3, km 1413 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 143.979 -1.066 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.158 -1.489 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.325 -1.886 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.585694e-05 3.743388e-05 3.034723e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-01" name="Manus Trench, whole margin, M8.3 to 8.5, km 0 to 397">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.497 -2.238 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.298 -2.655 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.111 -3.045 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.109191e-05 2.06561e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-02" name="Manus Trench, whole margin, M8.3 to 8.5, km 0 to 860">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.746 -0.593 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.629 -1.042 22.27 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.519 -1.461 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.636486e-05 6.787336e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-03" name="Manus Trench, whole margin, M8.3 to 8.5, km 529 to 971">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.777 -0.555 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.460 -1.668 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.734 -1.014 22.19 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.270 -2.086 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.695 -1.444 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.093 -2.478 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.882536e-07 9.006611e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-04" name="Manus Trench, whole margin, M8.3 to 8.5, km 639 to 1141">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.293 -0.491 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.549 -1.349 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.337 -0.948 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.408 -1.787 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.378 -1.375 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.276 -2.196 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.085772e-05 5.725329e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-05" name="Manus Trench, whole margin, M8.3 to 8.5, km 788 to 1601">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.779 -2.014 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.288 -0.872 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.168 -2.264 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.100 -1.300 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.533 -2.496 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.924 -1.700 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.185399e-05 9.546587e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-06" name="Manus Trench, whole margin, M8.3 to 8.5, km 1228 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.545 -0.623 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.634 -1.074 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.718 -1.496 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>5.153721e-07 9.490893e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m830-07" name="Manus Trench, whole margin, M8.3 to 8.5, km 1271 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.168 -0.691 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.274 -1.139 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.374 -1.558 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.902222e-05 5.374228e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-01" name="Manus Trench, whole margin, M8.5 to 8.7, km 0 to 607">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>150.818 -1.424 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.670 -1.861 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.532 -2.268 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.203555e-06 9.633274e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-02" name="Manus Trench, whole margin, M8.5 to 8.7, km 0 to 898">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.423 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.351 -1.035 22.21 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.284 -1.467 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>8.893878e-08 7.173567e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-03" name="Manus Trench, whole margin, M8.5 to 8.7, km 379 to 1064">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.965 -0.461 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.643 -2.284 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.958 -0.921 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.438 -2.704 22.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.952 -1.350 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.247 -3.097 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.744179e-08 3.825967e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-04" name="Manus Trench, whole margin, M8.5 to 8.7, km 539 to 1313">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.808 -0.781 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.380 -1.631 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.932 -1.224 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.196 -2.053 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.048 -1.638 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.024 -2.446 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.598327e-06 1.28508e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-05" name="Manus Trench, whole margin, M8.5 to 8.7, km 768 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.436 -0.971 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.247 -1.396 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.071 -1.793 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>4.607235e-06 3.735541e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m850-06" name="Manus Trench, whole margin, M8.5 to 8.7, km 1050 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.087 -0.459 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.072 -0.919 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.057 -1.348 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>7.746899e-07 6.163118e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m870-01" name="Manus Trench, whole margin, M8.7 to 8.9, km 0 to 937">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.079 -0.580 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.031 -1.039 22.19 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.986 -1.469 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>3.28341e-07 2.578032e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m870-02" name="Manus Trench, whole margin, M8.7 to 8.9, km 0 to 1119">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.489 -0.473 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.519 -0.932 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.547 -1.361 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.14673e-08 4.996007e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m870-03" name="Manus Trench, whole margin, M8.7 to 8.9, km 289 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.311 -2.611 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.018 -2.964 22.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.744 -3.294 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.584603e-07 1.288088e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m870-04" name="Manus Trench, whole margin, M8.7 to 8.9, km 713 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 149.896 -1.172 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 149.733 -1.602 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 149.580 -2.004 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.883706e-06 3.978305e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m890-01" name="Manus Trench, whole margin, M8.9 to 9.1, km 0 to 1467">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.548 -1.236 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.780 -1.637 22.22 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.997 -2.012 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>4.071805e-08 3.329527e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m890-02" name="Manus Trench, whole margin, M8.9 to 9.1, km 0 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>9.624447e-08 7.873955e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m890-03" name="Manus Trench, whole margin, M8.9 to 9.1, km 183 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.854 -3.329 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.469 -3.582 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.109 -3.819 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.95" binWidth="0.1"><occurRates>3.464971e-06 2.83406e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_whole_m910-01" name="Manus Trench, whole margin, M9.1 to 9.5, km 0 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.812</ruptAspectRatio>
 <incrementalMFD minMag="9.15" binWidth="0.1"><occurRates>2.407638e-06 1.952513e-06 1.552237e-06 3.019444e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-01" name="Manus Trench, East, M6.5 to 7, km 0 to 35">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.608 -4.433 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.254 -4.730 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.922 -5.007 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003880572 0.0003091505 0.0002468839 0.0001976779 0.0001587015</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-02" name="Manus Trench, East, M6.5 to 7, km 0 to 117">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.149 -3.834 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.764 -4.092 22.19 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.404 -4.333 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0007149603 0.0005710418 0.0004572109 0.0003670463 0.0002954563</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-03" name="Manus Trench, East, M6.5 to 7, km 100 to 225">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.675 -3.007 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.224 -3.974 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.306 -3.292 22.22 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.845 -4.239 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.962 -3.559 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.491 -4.487 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005866627 0.000468813 0.0003756148 0.0003017992 0.0002431822</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-04" name="Manus Trench, East, M6.5 to 7, km 200 to 329">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.056 -2.406 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.779 -3.194 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.810 -2.806 22.30 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.399 -3.459 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.580 -3.181 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.044 -3.707 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000628233 0.0005013153 0.0004010024 0.0003216033 0.0002586095</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-05" name="Manus Trench, East, M6.5 to 7, km 300 to 419">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.312 -2.156 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.244 -2.551 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.111 -2.571 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 152.966 -2.917 22.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.924 -2.958 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.705 -3.258 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000992093 0.000792106 0.0006340239 0.0005088809 0.0004095675</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-06" name="Manus Trench, East, M6.5 to 7, km 400 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.467 -2.225 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.267 -2.641 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.081 -3.031 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003295859 0.002631368 0.002106066 0.001690188 0.001360134</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m650-07" name="Manus Trench, East, M6.5 to 7, km 763 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.479 -1.000 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.292 -1.424 22.18</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.117 -1.820 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>2.214376e-05 1.750874e-05 1.387837e-05 1.103054e-05 8.790643e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-01" name="Manus Trench, East, M7 to 7.5, km 0 to 68">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.402 -4.208 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>154.037 -4.490 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.696 -4.753 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002242217 0.0001805309 0.0001452694 0.00011642 0.0001338351</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-02" name="Manus Trench, East, M7 to 7.5, km 0 to 146">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.029 -3.607 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.641 -3.857 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.278 -4.091 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001688091 0.0001366791 0.0001101943 8.775093e-05 0.0001368594</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-03" name="Manus Trench, East, M7 to 7.5, km 100 to 318">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.131 -2.449 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.224 -3.974 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.876 -2.835 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.845 -4.239 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.637 -3.196 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.491 -4.487 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002860067 0.0002309088 0.0001860018 0.0001486484 0.000199172</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-04" name="Manus Trench, East, M7 to 7.5, km 250 to 402">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.449 -2.217 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.249 -2.633 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.063 -3.022 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003224253 0.000260263 0.0002096644 0.0001676722 0.0002198628</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-05" name="Manus Trench, East, M7 to 7.5, km 350 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.888 -2.341 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.661 -2.761 22.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.448 -3.152 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001172916 0.000946849 0.0007625808 0.0006092792 0.0008186038</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m700-06" name="Manus Trench, East, M7 to 7.5, km 729 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.755 -1.134 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.584 -1.561 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.424 -1.960 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>3.095095e-05 2.491506e-05 2.007572e-05 1.616251e-05 1.622868e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-01" name="Manus Trench, East, M7.5 to 8, km 0 to 134">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>154.082 -3.701 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.694 -3.953 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.332 -4.188 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.926256e-05 7.252803e-05 5.914197e-05 4.833147e-05 3.944485e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-02" name="Manus Trench, East, M7.5 to 8, km 0 to 207">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.748 -3.140 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.370 -3.409 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>153.017 -3.661 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.795561e-06 2.268322e-06 1.846976e-06 1.507036e-06 1.22792e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-03" name="Manus Trench, East, M7.5 to 8, km 100 to 367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.746 -2.308 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.224 -3.974 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.535 -2.731 22.16 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.845 -4.239 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.337 -3.125 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.491 -4.487 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.109979e-05 1.690521e-05 1.358034e-05 1.092118e-05 8.760373e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-04" name="Manus Trench, East, M7.5 to 8, km 230 to 442">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.137 -2.049 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>151.931 -2.462 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.739 -2.848 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.147159e-05 7.448391e-05 6.087502e-05 4.986549e-05 4.079475e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-05" name="Manus Trench, East, M7.5 to 8, km 330 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.046 -2.400 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.801 -2.803 22.31</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.572 -3.179 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0001626736 0.0001316882 0.0001069643 8.705293e-05 7.074261e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m750-06" name="Manus Trench, East, M7.5 to 8, km 663 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.342 -1.292 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.201 -1.730 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.069 -2.140 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.509686e-05 2.863257e-05 2.344703e-05 1.924524e-05 1.577595e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m800-01" name="Manus Trench, East, M8 to 8.3, km 0 to 235">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.629 -2.934 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>153.269 -3.229 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.932 -3.504 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.345104e-05 3.232692e-05 4.042806e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m800-02" name="Manus Trench, East, M8 to 8.3, km 0 to 317">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>153.138 -2.456 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.881 -2.841 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.641 -3.200 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.015556e-06 9.824338e-07 1.230857e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m800-03" name="Manus Trench, East, M8 to 8.3, km 100 to 425">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.265 -2.129 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.224 -3.974 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.063 -2.543 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.845 -4.239 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>151.874 -2.929 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.491 -4.487 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.590118e-05 1.551069e-05 1.969943e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m800-04" name="Manus Trench, East, M8 to 8.3, km 200 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.779 -3.194 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.399 -3.459 22.19</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.044 -3.707 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.754101e-05 7.495858e-05 9.379923e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m800-05" name="Manus Trench, East, M8 to 8.3, km 564 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.178 -1.539 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.008 -1.966 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 150.850 -2.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.49002e-05 1.444129e-05 1.81307e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m830-01" name="Manus Trench, East, M8.3 to 8.5, km 0 to 397">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>152.497 -2.238 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>152.298 -2.655 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>152.111 -3.045 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.401343e-06 1.952066e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m830-02" name="Manus Trench, East, M8.3 to 8.5, km 0 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.322608e-06 1.892274e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m830-03" name="Manus Trench, East, M8.3 to 8.5, km 428 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.239 -2.113 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.037 -2.527 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.847 -2.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>2.894859e-06 2.354915e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m850-01" name="Manus Trench, East, M8.5 to 8.7, km 0 to 607">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>150.819 -1.425 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>150.671 -1.861 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>150.532 -2.268 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.827831e-06 1.490447e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m850-02" name="Manus Trench, East, M8.5 to 8.7, km 0 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.720546e-07 1.407803e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m850-03" name="Manus Trench, East, M8.5 to 8.7, km 189 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.825 -3.278 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.443 -3.536 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.085 -3.777 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.062369e-06 2.509927e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m870-01" name="Manus Trench, East, M8.7 to 8.8, km 0 to 743">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.642 -1.082 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.464 -1.507 22.19 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>149.297 -1.905 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.713389e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m870-02" name="Manus Trench, East, M8.7 to 8.8, km 0 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>6.466441e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m870-03" name="Manus Trench, East, M8.7 to 8.8, km 55 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.482 -4.300 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.122 -4.589 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.785 -4.860 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.929871e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_east_m880-01" name="Manus Trench, East, M8.8 to 9.1, km 0 to 800">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>149.200 -0.811 8.50 149.346 -0.912 8.50 149.496 -1.011 8.50 149.742 -1.131 8.50 150.274 -1.274 8.50 150.708 -1.392 8.50 151.130 -1.517 8.50 151.609 -1.736 8.50 151.765 -1.820 8.50 151.994 -1.961 8.50 152.303 -2.152 8.50 152.549 -2.261 8.50 152.720 -2.302 8.50 152.972 -2.361 8.50 153.120 -2.440 8.50 153.555 -2.830 8.50 153.653 -2.968 8.50 153.736 -3.118 8.50 153.864 -3.347 8.50 154.056 -3.650 8.50 154.179 -3.894 8.50 154.269 -4.054 8.50 154.511 -4.333 8.50 154.829 -4.662 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>149.016 -1.243 22.22 149.155 -1.338 22.18 149.309 -1.435 22.18 149.570 -1.558 22.20 150.134 -1.712 22.20 150.567 -1.830 22.20 150.964 -1.946 22.20 151.408 -2.150 22.20 151.557 -2.232 22.20 151.784 -2.373 22.20 152.102 -2.566 22.20 152.350 -2.679 22.19 152.511 -2.725 22.14 152.735 -2.778 22.35 152.867 -2.828 22.26 153.211 -3.139 22.23 153.287 -3.258 22.23 153.359 -3.389 22.19 153.479 -3.599 22.20 153.668 -3.899 22.20 153.795 -4.155 22.18 153.896 -4.324 22.20 154.153 -4.625 22.20 154.484 -4.967 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.843 -1.646 35.00 148.977 -1.737 35.00 149.134 -1.830 35.00 149.410 -1.956 35.00 150.002 -2.121 35.00 150.434 -2.240 35.00 150.809 -2.347 35.00 151.221 -2.537 35.00 151.364 -2.616 35.00 151.589 -2.757 35.00 151.914 -2.953 35.00 152.164 -3.069 35.00 152.316 -3.120 35.00 152.514 -3.169 35.00 152.631 -3.190 35.00 152.890 -3.427 35.00 152.946 -3.529 35.00 153.007 -3.642 35.00 153.118 -3.835 35.00 153.304 -4.132 35.00 153.436 -4.399 35.00 153.546 -4.575 35.00 153.818 -4.898 35.00 154.161 -5.252 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.157</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>2.728309e-06 2.969276e-06 3.098615e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-01" name="Manus Trench, West, M6.5 to 7, km 800 to 845">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.863 -0.632 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.726 -1.075 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.599 -1.488 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0003521382 0.0002806634 0.0002242771 0.0001797264 0.000144433</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-02" name="Manus Trench, West, M6.5 to 7, km 800 to 932">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.125 -0.581 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.075 -1.041 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.029 -1.471 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001459954 0.001165233 0.0009322534 0.0007478146 0.0006014588</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-03" name="Manus Trench, West, M6.5 to 7, km 910 to 1370">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>144.330 -0.939 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.316 -0.576 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.481 -1.373 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.253 -1.038 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.623 -1.778 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.195 -1.469 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006949183 0.005547924 0.004440352 0.003563604 0.002867831</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-04" name="Manus Trench, West, M6.5 to 7, km 1348 to 1488">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.387 -1.311 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.513 -0.877 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.648 -1.695 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.654 -1.314 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.892 -2.054 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.786 -1.723 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001578937 0.001260347 0.001008528 0.0008091921 0.0006510157</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-05" name="Manus Trench, West, M6.5 to 7, km 1458 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002099718 0.001676658 0.001342213 0.001077425 0.0008672569</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m650-06" name="Manus Trench, West, M6.5 to 7, km 1659 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.555 -2.478 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 142.959 -2.700 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.337 -2.908 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0001701108 0.0001354302 0.0001080778 8.647405e-05 6.937008e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-01" name="Manus Trench, West, M7 to 7.5, km 800 to 891">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>148.483 -0.572 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>148.403 -1.034 22.22 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>148.329 -1.466 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000202006 0.0001622664 0.0001304875 0.0001049019 0.0001009749</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-02" name="Manus Trench, West, M7 to 7.5, km 800 to 962">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.861 -0.571 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.818 -1.029 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.777 -1.457 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005003048 0.0004044575 0.0003257967 0.0002596086 0.00038413</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-03" name="Manus Trench, West, M7 to 7.5, km 910 to 1413">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.975 -1.067 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.316 -0.576 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.155 -1.491 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.253 -1.038 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.322 -1.887 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.195 -1.469 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002336658 0.001885962 0.001518624 0.001213044 0.001629339</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-04" name="Manus Trench, West, M7 to 7.5, km 1358 to 1540">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.060 -1.589 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.430 -0.905 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.394 -1.908 22.21 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.576 -1.341 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.706 -2.205 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.712 -1.748 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005190872 0.0004190043 0.0003374431 0.0002696196 0.000360307</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-05" name="Manus Trench, West, M7 to 7.5, km 1468 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.541 -1.239 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.774 -1.639 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 143.993 -2.013 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005044368 0.0004073374 0.0003279675 0.0002616083 0.0003680148</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m700-06" name="Manus Trench, West, M7 to 7.5, km 1621 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.702 -2.173 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.100 -2.408 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.473 -2.628 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001321878 0.0001065402 8.582681e-05 6.887216e-05 7.86408e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m750-01" name="Manus Trench, West, M7.5 to 8, km 800 to 968">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>147.804 -0.560 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>147.761 -1.019 22.19 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>147.721 -1.448 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.498291e-05 7.723765e-05 6.304905e-05 5.161316e-05 4.225319e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m750-02" name="Manus Trench, West, M7.5 to 8, km 800 to 1473">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.497 -1.260 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.738 -1.655 22.23 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.964 -2.025 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.000469861 0.0003805808 0.0003093899 0.0002521815 0.0002055283</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m750-03" name="Manus Trench, West, M7.5 to 8, km 1348 to 1603">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.770 -2.032 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.513 -0.877 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.161 -2.280 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.654 -1.314 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.526 -2.511 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 144.786 -1.723 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.007231e-05 7.294171e-05 5.928408e-05 4.831041e-05 3.936245e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m750-04" name="Manus Trench, West, M7.5 to 8, km 1458 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>3.144777e-06 2.548214e-06 2.072401e-06 1.689929e-06 1.377905e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m750-05" name="Manus Trench, West, M7.5 to 8, km 1529 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.122 -1.523 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.441 -1.855 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.738 -2.166 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.075529e-05 7.36119e-05 5.992968e-05 4.892337e-05 3.993555e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m800-01" name="Manus Trench, West, M8 to 8.3, km 800 to 1065">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>146.959 -0.461 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>146.953 -0.921 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>146.947 -1.350 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.52768e-05 2.815883e-05 4.72115e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m800-02" name="Manus Trench, West, M8 to 8.3, km 800 to 1528">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.130 -1.515 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.446 -1.849 22.21 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.742 -2.161 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001648716 0.0001314941 0.0002249582</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m800-03" name="Manus Trench, West, M8 to 8.3, km 1298 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 144.932 -0.748 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.050 -1.193 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.160 -1.608 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.279326e-05 1.822349e-05 3.131132e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m800-04" name="Manus Trench, West, M8 to 8.3, km 1413 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 143.979 -1.066 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.158 -1.490 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.325 -1.886 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>4.337986e-05 3.457211e-05 5.912519e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m830-01" name="Manus Trench, West, M8.3 to 8.5, km 800 to 1208">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>145.710 -0.587 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>145.791 -1.039 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>145.866 -1.462 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.64837e-05 4.683227e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m830-02" name="Manus Trench, West, M8.3 to 8.5, km 800 to 1602">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.774 -2.023 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.165 -2.272 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.530 -2.503 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.615496e-05 2.496093e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m830-03" name="Manus Trench, West, M8.3 to 8.5, km 1229 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.032523e-06 2.268526e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m830-04" name="Manus Trench, West, M8.3 to 8.5, km 1271 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.168 -0.691 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.274 -1.139 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.374 -1.558 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.241873e-05 1.617876e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m850-01" name="Manus Trench, West, M8.5 to 8.7, km 800 to 1428">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>143.857 -1.112 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>144.047 -1.532 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>144.225 -1.924 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.405329e-06 5.25027e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m850-02" name="Manus Trench, West, M8.5 to 8.7, km 800 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.149283e-07 2.574859e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m850-03" name="Manus Trench, West, M8.5 to 8.7, km 1050 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.087 -0.459 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.071 -0.919 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.057 -1.349 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.615</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.297503e-06 1.863654e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m870-01" name="Manus Trench, West, M8.7 to 8.8, km 800 to 1608">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.749 -2.074 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>143.143 -2.317 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.511 -2.545 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>4.400428e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m870-02" name="Manus Trench, West, M8.7 to 8.8, km 800 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>1.603254e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m870-03" name="Manus Trench, West, M8.7 to 8.8, km 902 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.383 -0.574 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.315 -1.036 22.20</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.251 -1.468 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.75" binWidth="0.1"><occurRates>2.468513e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="manus_west_m880-01" name="Manus Trench, West, M8.8 to 9.2, km 800 to 1697">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>142.394 -2.773 8.50 142.607 -2.382 8.50 142.716 -2.142 8.50 142.792 -1.987 8.50 142.877 -1.840 8.50 143.019 -1.633 8.50 143.188 -1.453 8.50 143.389 -1.309 8.50 143.617 -1.205 8.50 143.776 -1.143 8.50 144.181 -0.989 8.50 144.763 -0.793 8.50 145.102 -0.703 8.50 145.536 -0.625 8.50 146.050 -0.512 8.50 146.571 -0.466 8.50 147.180 -0.458 8.50 147.355 -0.470 8.50 147.614 -0.525 8.50 147.877 -0.573 8.50 148.142 -0.582 8.50 148.404 -0.573 8.50 148.575 -0.572 8.50 148.742 -0.592 8.50 148.822 -0.615 8.50 148.977 -0.681 8.50 149.200 -0.811 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.800 -2.990 22.20 143.011 -2.605 22.20 143.113 -2.379 22.21 143.180 -2.239 22.21 143.251 -2.111 22.21 143.363 -1.942 22.22 143.490 -1.800 22.20 143.649 -1.693 22.25 143.837 -1.612 22.21 143.973 -1.560 22.20 144.341 -1.420 22.20 144.889 -1.235 22.20 145.211 -1.151 22.20 145.626 -1.076 22.20 146.112 -0.968 22.20 146.594 -0.925 22.20 147.157 -0.918 22.20 147.322 -0.932 22.23 147.573 -0.987 22.18 147.833 -1.031 22.20 148.092 -1.042 22.19 148.334 -1.036 22.20 148.483 -1.033 22.25 148.625 -1.041 22.28 148.692 -1.058 22.23 148.821 -1.120 22.25 149.016 -1.243 22.22</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>143.180 -3.194 35.00 143.388 -2.814 35.00 143.485 -2.600 35.00 143.543 -2.474 35.00 143.600 -2.365 35.00 143.684 -2.231 35.00 143.773 -2.124 35.00 143.893 -2.053 35.00 144.043 -1.993 35.00 144.158 -1.949 35.00 144.491 -1.822 35.00 145.007 -1.648 35.00 145.314 -1.568 35.00 145.710 -1.497 35.00 146.171 -1.394 35.00 146.616 -1.354 35.00 147.136 -1.347 35.00 147.292 -1.363 35.00 147.535 -1.419 35.00 147.792 -1.459 35.00 148.045 -1.472 35.00 148.269 -1.468 35.00 148.398 -1.463 35.00 148.516 -1.460 35.00 148.571 -1.473 35.00 148.674 -1.531 35.00 148.843 -1.646 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>3.243</ruptAspectRatio>
 <incrementalMFD minMag="8.85" binWidth="0.1"><occurRates>4.904582e-06 3.928735e-06 6.067601e-06 2.046149e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
