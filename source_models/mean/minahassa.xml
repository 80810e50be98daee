<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Minahassa Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="minahassa_minahassa_m650-01" name="Minahassa Trench, M6.5 to 7, km 0 to 38">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>123.097 2.040 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.052 1.738 13.44 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>123.012 1.460 22.68 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.974 1.207 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001479829 0.001173295 0.000932109 0.0007421563 0.0005923722</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m650-02" name="Minahassa Trench, M6.5 to 7, km 0 to 132">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.302 2.241 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.280 1.913 13.26 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.260 1.609 22.39 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.241 1.332 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.004539801 0.003614574 0.002883215 0.002304533 0.001846138</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m650-03" name="Minahassa Trench, M6.5 to 7, km 109 to 253">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.224 2.256 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.496 2.214 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.276 1.908 12.81 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.466 1.888 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.324 1.585 21.63 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.438 1.586 22.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.368 1.293 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.412 1.312 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.008072064 0.006419798 0.005115561 0.004085034 0.003269819</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m650-04" name="Minahassa Trench, M6.5 to 7, km 228 to 467">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.622 1.584 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.446 2.248 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.863 1.345 14.32 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.478 1.914 13.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.086 1.122 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.508 1.603 22.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.293 0.916 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.535 1.322 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.01927009 0.01532614 0.01221248 0.009751913 0.007805186</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m650-05" name="Minahassa Trench, M6.5 to 7, km 437 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003987687 0.00317231 0.002528482 0.002019612 0.001616942</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m650-06" name="Minahassa Trench, M6.5 to 7, km 542 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.423 1.004 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.633 0.851 14.65</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.824 0.711 24.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 119.998 0.584 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>1.141157e-05 9.058858e-06 7.204932e-06 5.742577e-06 4.587723e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-01" name="Minahassa Trench, M7 to 7.5, km 0 to 76">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.774 2.141 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.735 1.824 13.29 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.699 1.530 22.44 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.666 1.264 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0006633575 0.0005346918 0.0004319136 0.0003492383 0.0002819918</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-02" name="Minahassa Trench, M7 to 7.5, km 0 to 164">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.018 2.250 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.011 1.922 13.23 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.005 1.618 22.34 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.999 1.341 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001632781 0.001311436 0.001055093 0.0008489812 0.0006812586</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-03" name="Minahassa Trench, M7 to 7.5, km 109 to 289">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.904 2.257 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.496 2.214 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.994 1.886 12.48 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.466 1.888 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.078 1.539 20.83 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.438 1.586 22.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.153 1.227 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.412 1.312 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002698202 0.002171541 0.001750946 0.001412338 0.001136321</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-04" name="Minahassa Trench, M7 to 7.5, km 228 to 486">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.551 1.432 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.446 2.248 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.785 1.223 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.478 1.914 13.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.003 1.029 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.508 1.603 22.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.203 0.850 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.535 1.322 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.00587266 0.004722617 0.003804745 0.003066504 0.002465656</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-05" name="Minahassa Trench, M7 to 7.5, km 417 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001263471 0.001016286 0.0008189413 0.0006601246 0.0005307366</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m700-06" name="Minahassa Trench, M7 to 7.5, km 494 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.531 1.370 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.762 1.170 14.52</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 119.976 0.985 23.77</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.173 0.815 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>1.384213e-05 1.137612e-05 9.382127e-06 7.75368e-06 6.400458e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-01" name="Minahassa Trench, M7.5 to 8, km 0 to 155">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.099 2.251 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.087 1.923 13.24 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.076 1.618 22.35 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.066 1.341 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007310206 0.0004608291 0.0003751114 0.0003690794 0.0002158852</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-02" name="Minahassa Trench, M7.5 to 8, km 0 to 229">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.441 2.248 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.473 1.913 13.02 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.503 1.603 22.01 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.530 1.322 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006336173 0.0001696163 0.0001351077 0.0001588885 5.783517e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-03" name="Minahassa Trench, M7.5 to 8, km 109 to 367">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.255 2.096 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.496 2.214 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.438 1.739 13.17 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.466 1.888 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.608 1.405 21.51 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.438 1.586 22.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.764 1.100 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.412 1.312 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001251913 0.0005999809 0.0004854184 0.0005167297 0.0002520211</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-04" name="Minahassa Trench, M7.5 to 8, km 228 to 516">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.481 1.203 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.446 2.248 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.702 1.028 14.62 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.478 1.914 13.03</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.906 0.866 23.92 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.508 1.603 22.02</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.092 0.719 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.535 1.322 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.002185917 0.001031601 0.0008352732 0.0008576991 0.0004525232</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-05" name="Minahassa Trench, M7.5 to 8, km 368 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.251 2.095 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.433 1.738 13.18</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.605 1.404 21.52</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.761 1.100 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0006433136 0.0003017126 0.0002438269 0.000256542 0.0001276879</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m750-06" name="Minahassa Trench, M7.5 to 8, km 396 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.022 2.008 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.238 1.669 13.56</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.441 1.352 22.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.627 1.061 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.836379e-05 9.340201e-06 7.681061e-06 1.078816e-05 2.858877e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m800-01" name="Minahassa Trench, M8 to 8.3, km 0 to 258">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.187 2.257 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.243 1.906 12.77 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.295 1.580 21.52 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.342 1.285 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002931517 0.0002358896 0.0003129797</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m800-02" name="Minahassa Trench, M8 to 8.3, km 0 to 336">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.509 2.174 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.654 1.804 12.72 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.789 1.458 20.87 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.911 1.145 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.584298e-06 7.70508e-06 1.030462e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m800-03" name="Minahassa Trench, M8 to 8.3, km 109 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.496 2.214 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.466 1.888 13.26</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.438 1.586 22.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.412 1.312 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0004210686 0.000337884 0.0004630172</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m800-04" name="Minahassa Trench, M8 to 8.3, km 289 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 120.908 2.258 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 120.997 1.887 12.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.081 1.540 20.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.156 1.228 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001784679 0.0001440748 0.0001807781</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m830-01" name="Minahassa Trench, M8.3 to 8.5, km 0 to 397">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.019 2.006 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.235 1.668 13.56 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.438 1.351 22.22 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.625 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0001972657 4.739175e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m830-02" name="Minahassa Trench, M8.3 to 8.5, km 0 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>3.369762e-05 2.236075e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m830-03" name="Minahassa Trench, M8.3 to 8.5, km 153 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.111 2.252 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.098 1.923 13.24</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.087 1.618 22.35</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.076 1.341 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002525935 5.777011e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m850-01" name="Minahassa Trench, M8.5 to 8.6, km 0 to 506">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.503 1.277 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.729 1.091 14.58 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.937 0.919 23.86 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.128 0.761 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>6.964406e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m850-02" name="Minahassa Trench, M8.5 to 8.6, km 0 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.363027e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m850-03" name="Minahassa Trench, M8.5 to 8.6, km 56 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.939 2.087 8.50</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.896 1.778 13.34</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.857 1.492 22.55</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.822 1.233 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.545</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.124157e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="minahassa_minahassa_m860-01" name="Minahassa Trench, M8.6 to 8.9, km 0 to 586">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.318 0.667 8.50 119.345 0.742 8.50 119.370 0.817 8.50 119.456 1.121 8.50 119.549 1.430 8.50 119.658 1.661 8.50 119.754 1.802 8.50 119.873 1.918 8.50 120.015 2.005 8.50 120.170 2.070 8.50 120.575 2.194 8.50 120.827 2.252 8.50 121.003 2.265 8.50 121.269 2.254 8.50 121.623 2.242 8.50 122.150 2.252 8.50 122.412 2.233 8.50 122.666 2.177 8.50 122.995 2.069 8.50 123.163 2.021 8.50 123.423 1.964 8.70</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.518 0.533 14.88 119.543 0.608 14.97 119.570 0.680 14.63 119.673 0.958 14.66 119.784 1.221 14.49 119.902 1.406 14.23 119.993 1.520 13.85 120.108 1.602 13.76 120.232 1.667 13.57 120.365 1.717 13.32 120.709 1.821 12.61 120.927 1.877 12.44 121.080 1.898 12.53 121.316 1.910 12.87 121.640 1.917 13.18 122.135 1.923 13.24 122.384 1.905 13.27 122.629 1.854 13.25 122.951 1.762 13.36 123.118 1.722 13.49 123.379 1.679 14.01</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>119.699 0.411 24.25 119.722 0.486 24.47 119.750 0.557 24.05 119.871 0.808 24.00 120.001 1.027 23.72 120.128 1.169 23.72 120.216 1.256 22.82 120.327 1.307 22.68 120.436 1.351 22.23 120.547 1.387 21.73 120.835 1.472 20.71 121.020 1.526 20.69 121.151 1.557 21.01 121.360 1.591 21.75 121.656 1.616 22.29 122.121 1.618 22.36 122.359 1.602 22.41 122.595 1.555 22.37 122.911 1.479 22.58 123.077 1.447 22.74 123.338 1.417 23.21</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>119.862 0.301 35.00 119.886 0.376 35.00 119.912 0.446 35.00 120.052 0.672 35.00 120.202 0.849 35.00 120.339 0.949 35.00 120.422 1.013 35.00 120.529 1.034 35.00 120.623 1.060 35.00 120.714 1.085 35.00 120.949 1.157 35.00 121.104 1.210 35.00 121.216 1.249 35.00 121.399 1.302 35.00 121.670 1.343 35.00 122.109 1.341 35.00 122.336 1.326 35.00 122.565 1.284 35.00 122.875 1.222 35.00 123.039 1.197 35.00 123.301 1.178 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.835</ruptAspectRatio>
 <incrementalMFD minMag="8.65" binWidth="0.1"><occurRates>1.676972e-05 1.490145e-05 2.371062e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
