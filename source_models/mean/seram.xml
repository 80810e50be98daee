<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Seram Trough: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="seram_seram_m650-01" name="Seram Trough, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>132.083 -4.543 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.870 -4.716 17.55 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.671 -4.878 25.72 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.486 -5.029 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002775355 0.002185324 0.001723053 0.001360526 0.001075951</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-02" name="Seram Trough, M6.5 to 7, km 0 to 128">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.577 -3.979 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.403 -4.159 17.07 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.241 -4.326 25.18 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.092 -4.480 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00743082 0.005875249 0.004651559 0.003687966 0.002928431</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-03" name="Seram Trough, M6.5 to 7, km 100 to 231">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.895 -3.616 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.776 -3.818 16.64 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.667 -4.005 24.73 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.568 -4.174 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.005552554 0.004384587 0.003466994 0.00274538 0.002177331</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-04" name="Seram Trough, M6.5 to 7, km 201 to 329">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.211 -3.336 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.096 -3.712 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.140 -3.549 16.39 130.395 -3.645 16.47 130.713 -3.787 16.60 130.961 -3.909 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.075 -3.745 24.43 130.314 -3.838 24.54 130.609 -3.975 24.69 130.836 -4.091 24.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.017 -3.920 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.722 -4.257 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003171406 0.002510128 0.001989482 0.001579149 0.00125544</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-05" name="Seram Trough, M6.5 to 7, km 301 to 425">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.481 -3.159 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.412 -3.409 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.443 -3.380 16.05 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.328 -3.620 16.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.409 -3.584 23.94 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.252 -3.814 24.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.378 -3.762 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.183 -3.988 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002193966 0.00173186 0.001368926 0.001083595 0.0008590512</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-06" name="Seram Trough, M6.5 to 7, km 401 to 536">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.599 -2.927 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.672 -3.194 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.594 -3.151 15.99 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.629 -3.413 16.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.590 -3.356 23.92 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.588 -3.614 24.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.587 -3.537 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.553 -3.792 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001550885 0.001231071 0.00097861 0.0007791224 0.0006213441</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m650-07" name="Seram Trough, M6.5 to 7, km 512 to 625">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.824 -2.418 11.14 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.786 -2.998 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.867 -2.702 15.87 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.772 -3.223 15.93</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.907 -2.968 23.14 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.758 -3.429 23.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.943 -3.204 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.746 -3.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>4.266963e-05 3.396048e-05 2.707604e-05 2.162897e-05 1.731553e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-01" name="Seram Trough, M7 to 7.5, km 0 to 74">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.890 -4.274 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.696 -4.442 17.34 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.514 -4.599 25.49 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>131.346 -4.745 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001973435 0.001571628 0.001254319 0.001003449 0.0008047754</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-02" name="Seram Trough, M7 to 7.5, km 0 to 166">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.328 -3.823 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.174 -4.014 16.87 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.030 -4.191 24.96 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.899 -4.352 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001581639 0.001258185 0.001002687 0.0008006425 0.0006406502</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-03" name="Seram Trough, M7 to 7.5, km 100 to 269">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.632 -3.499 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.533 -3.707 16.53 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.442 -3.898 24.61 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.360 -4.070 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001821193 0.001450877 0.00115832 0.0009269165 0.0007435727</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-04" name="Seram Trough, M7 to 7.5, km 201 to 366">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.945 -3.256 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.096 -3.712 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.889 -3.472 16.29 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 130.961 -3.909 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.837 -3.670 24.30 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 130.836 -4.091 24.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.792 -3.847 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.722 -4.257 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0008082495 0.0006446319 0.0005152586 0.0004128361 0.0003316038</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-05" name="Seram Trough, M7 to 7.5, km 301 to 458">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.215 -3.112 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.412 -3.409 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.185 -3.336 15.91 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.328 -3.620 16.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.157 -3.543 23.73 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.252 -3.814 24.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.132 -3.724 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.183 -3.988 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005839773 0.0004649078 0.0003708632 0.0002964963 0.0002375966</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-06" name="Seram Trough, M7 to 7.5, km 401 to 559">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.424 -2.854 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.672 -3.194 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.429 -3.079 15.98 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.629 -3.413 16.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.434 -3.285 23.94 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.588 -3.614 24.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.439 -3.467 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.553 -3.792 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0003299462 0.0002639706 0.0002117767 0.0001704254 0.0001375805</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m700-07" name="Seram Trough, M7 to 7.5, km 502 to 639">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.685 -2.335 11.57 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.732 -2.617 17.18 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.777 -2.883 24.18 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.818 -3.124 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>5.16451e-06 4.113253e-06 3.282825e-06 2.626064e-06 2.10579e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-01" name="Seram Trough, M7.5 to 8, km 0 to 172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>131.291 -3.805 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>131.139 -3.997 16.85 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.999 -4.175 24.94 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.871 -4.337 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001575183 0.001268256 0.001022079 0.000822773 0.0008380977</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-02" name="Seram Trough, M7.5 to 8, km 0 to 244">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.807 -3.575 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.696 -3.779 16.60 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.593 -3.968 24.69 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>130.500 -4.138 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.753097e-05 3.828787e-05 3.085048e-05 2.479385e-05 2.700304e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-03" name="Seram Trough, M7.5 to 8, km 100 to 343">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>130.111 -3.301 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>130.046 -3.515 16.36 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.987 -3.712 24.38 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.934 -3.888 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003433708 0.0002766501 0.0002227727 0.0001786494 0.0002058842</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-04" name="Seram Trough, M7.5 to 8, km 201 to 433">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.422 -3.148 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.096 -3.712 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.385 -3.371 16.02 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 130.961 -3.909 16.75</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.352 -3.575 23.90 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 130.836 -4.091 24.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.323 -3.754 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.722 -4.257 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002568776 0.0002066213 0.0001660942 0.0001328915 0.0001584216</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-05" name="Seram Trough, M7.5 to 8, km 301 to 524">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.694 -2.963 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.412 -3.409 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.685 -3.188 15.96 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.328 -3.620 16.45</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.676 -3.393 23.87 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.252 -3.814 24.51</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.668 -3.574 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.183 -3.988 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>6.386196e-05 5.135028e-05 4.118505e-05 3.272186e-05 4.672974e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-06" name="Seram Trough, M7.5 to 8, km 401 to 616">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.921 -2.503 11.08 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.672 -3.194 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.958 -2.774 15.65 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.629 -3.413 16.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.993 -3.026 23.11 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.588 -3.614 24.10</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.024 -3.250 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.553 -3.792 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.183625e-05 3.403467e-05 2.750571e-05 2.184285e-05 3.97548e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m750-07" name="Seram Trough, M7.5 to 8, km 502 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>8.289485e-07 6.691085e-07 5.40037e-07 4.343535e-07 4.945819e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-01" name="Seram Trough, M8 to 8.3, km 0 to 379">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.848 -3.230 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.797 -3.447 16.25 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.750 -3.646 24.25 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.709 -3.823 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.000577913 0.0004695071 0.0003806944</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-02" name="Seram Trough, M8 to 8.3, km 0 to 431">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>129.437 -3.151 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.400 -3.373 16.03 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>129.367 -3.577 23.91 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>129.337 -3.756 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.123057e-05 9.122667e-06 7.395898e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-03" name="Seram Trough, M8 to 8.3, km 110 to 546">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.521 -2.898 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.682 -4.066 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.521 -3.122 16.01 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.501 -4.241 17.16</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.521 -3.326 23.97 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.332 -4.404 25.28</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.521 -3.507 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.177 -4.554 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.466351e-06 4.439716e-06 3.598821e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-04" name="Seram Trough, M8 to 8.3, km 231 to 637">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>127.706 -2.341 11.45 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 130.893 -3.615 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.753 -2.627 16.88 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 130.775 -3.817 16.64</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>127.798 -2.895 23.92 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 130.666 -4.004 24.73</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>127.838 -3.137 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.567 -4.173 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>5.407311e-06 4.263766e-06 3.346512e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-05" name="Seram Trough, M8 to 8.3, km 351 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.053 -3.285 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 129.991 -3.500 16.33</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 129.934 -3.697 24.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.884 -3.873 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.564339e-06 2.07287e-06 1.6718e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m800-06" name="Seram Trough, M8 to 8.3, km 423 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.499 -3.162 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.460 -3.383 16.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.425 -3.586 23.96</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.395 -3.765 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.040037e-07 7.34007e-07 5.948049e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m830-01" name="Seram Trough, M8.3 to 8.5, km 0 to 595">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>128.120 -2.669 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.145 -2.914 15.62 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>128.168 -3.139 23.45 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>128.188 -3.338 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0003065638 0.0004199111</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m830-02" name="Seram Trough, M8.3 to 8.5, km 0 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.15023e-05 1.611571e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m830-03" name="Seram Trough, M8.3 to 8.5, km 190 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.166 -3.746 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.025 -3.941 16.79</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 130.895 -4.121 24.88</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.775 -4.286 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.421264e-06 1.82824e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m850-01" name="Seram Trough, M8.5 to 8.6, km 0 to 749">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.716 -2.550 20.57 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.742 -2.674 25.74 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.768 -2.798 30.46 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.792 -2.915 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>0.0001038798</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m850-02" name="Seram Trough, M8.5 to 8.6, km 0 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.883117e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m850-03" name="Seram Trough, M8.5 to 8.6, km 50 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.018 -4.439 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.814 -4.608 17.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.622 -4.766 25.62</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.445 -4.913 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.965592e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="seram_seram_m860-01" name="Seram Trough, M8.6 to 9.1, km 0 to 813">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>126.113 -2.492 11.00 126.199 -2.460 11.00 126.391 -2.494 14.49 126.774 -2.560 21.64 126.953 -2.534 23.89 127.039 -2.504 24.39 127.119 -2.442 24.08 127.193 -2.354 22.76 127.280 -2.326 20.81 127.377 -2.345 18.56 127.469 -2.344 16.06 127.561 -2.336 13.66 127.651 -2.324 11.76 127.749 -2.355 11.20 127.854 -2.443 11.12 128.054 -2.620 11.00 128.234 -2.754 11.00 128.477 -2.881 11.00 128.864 -3.027 11.00 129.186 -3.106 11.00 129.594 -3.179 11.00 129.829 -3.225 11.00 130.127 -3.306 11.00 130.483 -3.435 11.00 130.826 -3.583 11.00 131.367 -3.842 11.00 131.560 -3.965 11.00 131.743 -4.116 11.00 131.912 -4.297 11.00 132.016 -4.434 11.00 132.109 -4.584 11.00 132.233 -4.827 11.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.167 -2.750 18.83 126.252 -2.717 18.79 126.435 -2.706 20.96 126.796 -2.669 26.58 126.972 -2.628 27.83 127.058 -2.596 27.98 127.137 -2.532 27.88 127.213 -2.454 27.15 127.305 -2.449 26.10 127.408 -2.505 24.37 127.508 -2.547 22.16 127.604 -2.577 19.82 127.699 -2.602 17.66 127.796 -2.647 16.25 127.896 -2.724 15.72 128.083 -2.872 15.52 128.251 -2.986 15.80 128.479 -3.105 16.03 128.845 -3.252 15.91 129.157 -3.332 15.89 129.553 -3.399 16.11 129.779 -3.442 16.24 130.062 -3.520 16.36 130.395 -3.645 16.47 130.713 -3.787 16.60 131.209 -4.031 16.90 131.387 -4.146 17.05 131.557 -4.289 17.21 131.716 -4.465 17.36 131.811 -4.603 17.46 131.893 -4.759 17.58 131.994 -5.018 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>126.218 -2.994 26.70 126.303 -2.960 26.68 126.476 -2.905 28.01 126.819 -2.779 30.89 126.991 -2.720 31.48 127.076 -2.683 31.56 127.154 -2.618 31.52 127.234 -2.554 31.16 127.329 -2.572 30.57 127.439 -2.663 29.51 127.545 -2.743 28.03 127.647 -2.810 26.34 127.744 -2.864 24.59 127.840 -2.920 23.39 127.934 -2.987 23.04 128.110 -3.105 23.26 128.267 -3.199 23.76 128.481 -3.309 23.99 128.828 -3.459 23.78 129.129 -3.538 23.71 129.516 -3.601 24.03 129.733 -3.641 24.24 130.001 -3.716 24.39 130.314 -3.838 24.54 130.609 -3.975 24.69 131.063 -4.207 24.98 131.227 -4.314 25.17 131.385 -4.449 25.34 131.533 -4.622 25.51 131.620 -4.761 25.62 131.691 -4.922 25.76 131.769 -5.198 26.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>126.266 -3.224 35.00 126.351 -3.188 35.00 126.516 -3.093 35.00 126.841 -2.884 35.00 127.009 -2.806 35.00 127.093 -2.765 35.00 127.171 -2.699 35.00 127.253 -2.648 35.00 127.353 -2.689 35.00 127.468 -2.811 35.00 127.579 -2.926 35.00 127.686 -3.023 35.00 127.785 -3.102 35.00 127.880 -3.166 35.00 127.969 -3.220 35.00 128.134 -3.310 35.00 128.282 -3.386 35.00 128.483 -3.489 35.00 128.812 -3.640 35.00 129.106 -3.719 35.00 129.483 -3.779 35.00 129.693 -3.818 35.00 129.948 -3.892 35.00 130.241 -4.012 35.00 130.515 -4.145 35.00 130.929 -4.368 35.00 131.079 -4.468 35.00 131.226 -4.597 35.00 131.364 -4.766 35.00 131.443 -4.907 35.00 131.502 -5.074 35.00 131.557 -5.366 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.992</ruptAspectRatio>
 <incrementalMFD minMag="8.65" binWidth="0.1"><occurRates>8.789339e-05 9.24555e-05 4.504548e-05 7.346787e-05 1.885245e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
